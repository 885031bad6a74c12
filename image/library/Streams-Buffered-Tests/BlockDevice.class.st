"
A program's own stream, which moves only blocks of bytes, and counts how often it is asked to.
"
Class {
	#name : 'BlockDevice',
	#superclass : 'Object',
	#instVars : [
		'bytes',
		'calls'
	],
	#category : 'Streams-Buffered-Tests',
	#package : 'Streams-Buffered-Tests'
}

{ #category : 'instance creation' }
BlockDevice class >> on: aByteArray [
	^ self new setBytes: aByteArray
]

{ #category : 'testing' }
BlockDevice class >> isLibraryClass [
	^ false
]

{ #category : 'initialization' }
BlockDevice >> setBytes: aByteArray [
	bytes := ReadWriteStream with: aByteArray copy.
	bytes reset.
	calls := 0
]

{ #category : 'testing' }
BlockDevice >> isBinary [
	^ true
]

{ #category : 'testing' }
BlockDevice >> atEnd [
	^ bytes atEnd
]

{ #category : 'accessing' }
BlockDevice >> calls [
	^ calls
]

{ #category : 'accessing' }
BlockDevice >> contents [
	^ bytes contents
]

{ #category : 'accessing' }
BlockDevice >> position [
	^ bytes position
]

{ #category : 'accessing' }
BlockDevice >> position: anInteger [
	bytes position: anInteger
]

{ #category : 'accessing' }
BlockDevice >> readInto: buffer startingAt: start count: count [
	calls := calls + 1.
	^ bytes readInto: buffer startingAt: start count: count
]

{ #category : 'accessing' }
BlockDevice >> next: count putAll: buffer startingAt: start [
	calls := calls + 1.
	bytes next: count putAll: buffer startingAt: start
]

{ #category : 'accessing' }
BlockDevice >> flush [
	"Nothing is held back."
]
