"
Reads the elements of a sequence. At the end, next and peek answer nil.
"
Class {
	#name : 'ReadStream',
	#superclass : 'PositionableStream',
	#category : 'Collections-Streams',
	#package : 'Collections-Streams'
}

{ #category : 'reading' }
ReadStream >> next [
	^ position < readLimit ifTrue: [ collection at: (position := position + 1) ]
]

{ #category : 'writing' }
ReadStream >> nextPut: anObject [
	^ self shouldNotImplement
]

{ #category : 'modes' }
ReadStream >> ascii [
	"The collection decides what my elements are."
]
