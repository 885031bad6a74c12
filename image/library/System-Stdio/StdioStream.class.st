"
Standard output or standard error. Characters are written as UTF-8, and bytes as they are.
The VM does the buffering, and no process can write into the middle of what another writes with one message.
"
Class {
	#name : 'StdioStream',
	#superclass : 'AbstractBinaryFileStream',
	#category : 'System-Stdio',
	#package : 'System-Stdio'
}

{ #category : 'instance creation' }
StdioStream class >> handle: anInteger [
	^ self basicNew setHandle: anInteger
]

{ #category : 'instance creation' }
StdioStream class >> handle: aHandle file: aFile forWrite: aBoolean [
	^ self handle: aHandle
]

{ #category : 'initialization' }
StdioStream >> setHandle: anInteger [
	handle := anInteger
]

{ #category : 'writing' }
StdioStream >> nextPut: characterOrByte [
	self write: characterOrByte.
	^ characterOrByte
]

{ #category : 'writing' }
StdioStream >> nextPutAll: aCollection [
	(aCollection isString or: [ aCollection class == ByteArray ])
		ifTrue: [ self write: aCollection ]
		ifFalse: [ aCollection do: [ :each | self nextPut: each ] ].
	^ aCollection
]

{ #category : 'writing' }
StdioStream >> nextPutLine: aString [
	"Writes aString and a line feed in one piece."
	self write: aString asString , String lf
]

{ #category : 'writing' }
StdioStream >> << anObject [
	(anObject isCollection or: [ anObject isCharacter ])
		ifTrue: [ anObject putOn: self ]
		ifFalse: [ self print: anObject ]
]

{ #category : 'writing' }
StdioStream >> print: anObject [
	self write: anObject printString
]

{ #category : 'writing' }
StdioStream >> show: anObject [
	self write: anObject asString
]

{ #category : 'writing' }
StdioStream >> showCr: anObject [
	self nextPutLine: anObject asString
]

{ #category : 'writing' }
StdioStream >> crShow: anObject [
	self write: String lf , anObject asString
]

{ #category : 'writing' }
StdioStream >> display: anObject [
	self write: anObject displayString
]

{ #category : 'writing' }
StdioStream >> cr [
	self lf
]

{ #category : 'writing' }
StdioStream >> newLine [
	self lf
]

{ #category : 'writing' }
StdioStream >> close [
	self flush
]

{ #category : 'accessing' }
StdioStream >> name [
	^ handle = 1 ifTrue: [ 'standard output' ] ifFalse: [ 'standard error' ]
]

{ #category : 'accessing' }
StdioStream >> isBinary [
	^ false
]
