"
A pipe of the operating system, as one stream: what is written to it can be read from it. A child is given one end, and the other stays here.
"
Class {
	#name : 'OSSPipe',
	#superclass : 'Stream',
	#instVars : [
		'reader',
		'writer'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'instance creation' }
OSSPipe class >> newNonBlocking [
	^ self new
]

{ #category : 'instance creation' }
OSSPipe class >> newBlocking [
	^ self new beBlocking
]

{ #category : 'initialization' }
OSSPipe >> initialize [
	| ends |
	ends := Channel pipe.
	ends isInteger ifTrue: [ (FileException for: 'a new pipe' code: ends) signal ].
	reader := PipeReader number: ends first.
	writer := PipeWriter number: ends last
]

{ #category : 'initialization' }
OSSPipe >> beBlocking [
	reader beBlocking
]

{ #category : 'initialization' }
OSSPipe >> binary [
	reader binary
]

{ #category : 'accessing' }
OSSPipe >> reader [
	^ reader
]

{ #category : 'accessing' }
OSSPipe >> writer [
	^ writer
]

{ #category : 'testing' }
OSSPipe >> isBinary [
	^ reader isBinary
]

{ #category : 'testing' }
OSSPipe >> atEnd [
	^ reader atEnd
]

{ #category : 'testing' }
OSSPipe >> atEndOfFile [
	^ reader atEndOfFile
]

{ #category : 'reading' }
OSSPipe >> next [
	^ reader next
]

{ #category : 'reading' }
OSSPipe >> next: count [
	^ reader next: count
]

{ #category : 'reading' }
OSSPipe >> peek [
	^ reader peek
]

{ #category : 'reading' }
OSSPipe >> nextLine [
	^ reader nextLine
]

{ #category : 'reading' }
OSSPipe >> linesDo: aBlock [
	reader linesDo: aBlock
]

{ #category : 'reading' }
OSSPipe >> do: aBlock [
	reader do: aBlock
]

{ #category : 'reading' }
OSSPipe >> upTo: anObject [
	^ reader upTo: anObject
]

{ #category : 'reading' }
OSSPipe >> upToEnd [
	^ reader upToEnd
]

{ #category : 'reading' }
OSSPipe >> upToEndOfFile [
	^ reader upToEndOfFile
]

{ #category : 'reading' }
OSSPipe >> contents [
	^ reader contents
]

{ #category : 'writing' }
OSSPipe >> nextPut: characterOrByte [
	^ writer nextPut: characterOrByte
]

{ #category : 'writing' }
OSSPipe >> nextPutAll: textOrBytes [
	^ writer nextPutAll: textOrBytes
]

{ #category : 'closing' }
OSSPipe >> closeReader [
	reader close
]

{ #category : 'closing' }
OSSPipe >> closeWriter [
	writer close
]

{ #category : 'closing' }
OSSPipe >> close [
	self closeWriter; closeReader
]

{ #category : 'closing' }
OSSPipe >> closed [
	^ reader closed and: [ writer closed ]
]
