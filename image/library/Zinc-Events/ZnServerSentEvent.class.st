"
One of the events that a server sends in a text/event-stream. retry is in milliseconds.
"
Class {
	#name : 'ZnServerSentEvent',
	#superclass : 'Object',
	#instVars : [
		'data',
		'type',
		'id',
		'retry'
	],
	#category : 'Zinc-Events',
	#package : 'Zinc-Events'
}

{ #category : 'instance creation' }
ZnServerSentEvent class >> data: aString [
	^ self new data: aString; yourself
]

{ #category : 'instance creation' }
ZnServerSentEvent class >> type: aName data: aString [
	^ (self data: aString) type: aName; yourself
]

{ #category : 'instance creation' }
ZnServerSentEvent class >> readFrom: bytes [
	"The next one that has data, or nil at the end of the stream."
	| reader event line |
	reader := (ZnLineReader on: bytes) limit: self maximumSize.
	event := self new.
	[ bytes atEnd ] whileFalse: [
		(line := reader nextLine) isEmpty
			ifTrue: [ event data ifNotNil: [ ^ event ]. event := self new ]
			ifFalse: [ event takeLine: line asByteArray utf8Decoded ] ].
	^ nil
]

{ #category : 'limits' }
ZnServerSentEvent class >> maximumSize [
	^ 1048576
]

{ #category : 'accessing' }
ZnServerSentEvent >> data [
	^ data
]

{ #category : 'accessing' }
ZnServerSentEvent >> data: aString [
	data := aString
]

{ #category : 'accessing' }
ZnServerSentEvent >> id [
	^ id
]

{ #category : 'accessing' }
ZnServerSentEvent >> id: aString [
	id := aString
]

{ #category : 'accessing' }
ZnServerSentEvent >> retry [
	^ retry
]

{ #category : 'accessing' }
ZnServerSentEvent >> retry: milliseconds [
	retry := milliseconds
]

{ #category : 'accessing' }
ZnServerSentEvent >> type [
	^ type ifNil: [ 'message' ]
]

{ #category : 'accessing' }
ZnServerSentEvent >> type: aString [
	type := aString
]

{ #category : 'reading and writing' }
ZnServerSentEvent >> takeLine: aString [
	| name value |
	name := aString copyUpTo: $:.
	value := (aString copyAfter: $:) withoutPrefix: ' '.
	name = 'event' ifTrue: [ type := value ].
	name = 'id' ifTrue: [ id := value ].
	name = 'retry' ifTrue: [ retry := value asInteger ].
	name = 'data' ifTrue: [
		data := data ifNil: [ value ] ifNotNil: [ data , String lf , value ].
		ZnEntityTooLarge check: data size limit: self class maximumSize ]
]

{ #category : 'reading and writing' }
ZnServerSentEvent >> asByteArray [
	^ (String streamContents: [ :out |
		self write: 'event' value: type on: out; write: 'id' value: id on: out; write: 'retry' value: retry on: out.
		data ifNotNil: [ (data asString withUnixLineEndings splitOn: Character lf) do: [ :each | self write: 'data' value: each on: out ] ].
		out lf ]) utf8Encoded
]

{ #category : 'printing' }
ZnServerSentEvent >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; << self type; space; print: data; nextPut: $)
]

{ #category : 'private' }
ZnServerSentEvent >> write: name value: valueOrNil on: aStream [
	valueOrNil ifNil: [ ^ self ].
	(valueOrNil asString includesAnyOf: String crlf) ifTrue: [ self error: 'The ' , name , ' of an event cannot hold a line break' ].
	aStream nextPutAll: name; nextPutAll: ': '; nextPutAll: valueOrNil asString; lf
]
