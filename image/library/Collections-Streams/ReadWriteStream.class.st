"
A WriteStream that can also read what has been written. Its contents reach to the furthest position, wherever it is now.
"
Class {
	#name : 'ReadWriteStream',
	#superclass : 'WriteStream',
	#category : 'Collections-Streams',
	#package : 'Collections-Streams'
}

{ #category : 'accessing' }
ReadWriteStream >> contents [
	^ collection copyFrom: 1 to: self size
]

{ #category : 'reading' }
ReadWriteStream >> next [
	^ position < readLimit ifTrue: [ collection at: (position := position + 1) ]
]

{ #category : 'comparing' }
ReadWriteStream >> = other [
	^ self class == other class and: [ position = other position and: [ self contents = other contents ] ]
]

{ #category : 'comparing' }
ReadWriteStream >> hash [
	^ self contents hash bitXor: position
]

{ #category : 'converting' }
ReadWriteStream >> readStream [
	^ ReadStream on: self contents
]
