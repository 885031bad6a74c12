"
The fields and files of a form, each a ZnMimePart (RFC 7578).
"
Class {
	#name : 'ZnMultiPartFormDataEntity',
	#superclass : 'ZnEntity',
	#instVars : [
		'parts',
		'encoded'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnMultiPartFormDataEntity class >> designatedMimeType [
	^ ZnMimeType multiPartFormData
]

{ #category : 'initialization' }
ZnMultiPartFormDataEntity >> initialize [
	parts := OrderedCollection new.
	self contentType: self class designatedMimeType
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> parts [
	^ parts
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> contents [
	^ parts
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> contentType: aMimeType [
	"One with no boundary gets one that nobody can guess."
	contentType := aMimeType asZnMimeType copy.
	contentType parameterAt: 'boundary' ifAbsent: [ contentType parameterAt: 'boundary' put: (SocketDescriptor randomBytes: 16) hex ].
	encoded := nil
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> getBoundary [
	^ (contentType parameterAt: 'boundary') asByteArray
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> addPart: aPart [
	encoded := nil.
	^ parts add: aPart
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> partNamed: aString [
	^ self partNamed: aString ifNone: [ KeyNotFound signalFor: aString ]
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> partNamed: aString ifNone: aBlock [
	^ parts detect: [ :each | each fieldName = aString asString ] ifNone: aBlock
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> partsDo: aBlock [
	parts do: aBlock
]

{ #category : 'accessing' }
ZnMultiPartFormDataEntity >> asByteArray [
	^ encoded ifNil: [
		encoded := ByteArray streamContents: [ :out |
			out nextPutAll: (self delimiter allButFirst: 2).
			parts do: [ :each |
				out nextPutAll: #[ 13 10 ].
				each writeOn: out.
				out nextPutAll: self delimiter ].
			out nextPutAll: #[ 45 45 13 10 ] ] ]
]

{ #category : 'reading and writing' }
ZnMultiPartFormDataEntity >> takeBytes: bytes [
	self split: bytes readingPartsBy: [ :in | ZnMimePart readFrom: in ]
]

{ #category : 'reading and writing' }
ZnMultiPartFormDataEntity >> readBinaryFrom: aStream [
	self split: (self bytesFrom: aStream) readingPartsBy: [ :in | ZnMimePart readBinaryFrom: in ]
]

{ #category : 'private' }
ZnMultiPartFormDataEntity >> delimiter [
	^ #[ 13 10 45 45 ] , self getBoundary
]

{ #category : 'private' }
ZnMultiPartFormDataEntity >> split: bytes readingPartsBy: aBlock [
	"Strings are searched faster than bytes."
	| text delimiter start stop limit |
	text := String crlf , bytes asString.
	delimiter := self delimiter asString.
	limit := ZnMaximumNumberOfDictionaryEntries value.
	stop := text findString: delimiter startingAt: 1.
	[
		start := stop + delimiter size.
		(stop = 0 or: [ start >= text size ]) ifTrue: [ ZnParseError signal: 'The parts do not end with their boundary' ].
		(text copyFrom: start to: start + 1) = '--' ] whileFalse: [
		(limit notNil and: [ parts size >= limit ]) ifTrue: [ (ZnTooManyDictionaryEntries limit: limit) signal ].
		start := (text findString: String crlf startingAt: start) + 2.
		stop := start = 2 ifTrue: [ 0 ] ifFalse: [ text findString: delimiter startingAt: start ].
		stop > 0 ifTrue: [ parts add: (aBlock value: (bytes copyFrom: start - 2 to: stop - 3) readStream) ] ].
	encoded := bytes
]
