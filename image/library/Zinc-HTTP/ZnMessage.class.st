"
A request or a response of HTTP/1.
"
Class {
	#name : 'ZnMessage',
	#superclass : 'ZnEntityHolder',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnMessage class >> readStreamingFrom: aStream [
	"The body is left on the stream, for a ZnStreamingEntity to read."
	^ self new readStreamingFrom: aStream; yourself
]

{ #category : 'instance creation' }
ZnMessage class >> readHeaderFrom: aStream [
	^ self new readHeaderFrom: aStream; yourself
]

{ #category : 'accessing' }
ZnMessage >> firstLine [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ZnMessage >> cookies [
	^ self subclassResponsibility
]

{ #category : 'connection' }
ZnMessage >> setConnectionClose [
	self headers put: 'Connection' value: 'close'
]

{ #category : 'connection' }
ZnMessage >> setConnectionKeepAlive [
	self headers put: 'Connection' value: 'keep-alive'
]

{ #category : 'connection' }
ZnMessage >> isConnectionClose [
	^ self headers at: 'Connection' includesToken: 'close'
]

{ #category : 'connection' }
ZnMessage >> isConnectionKeepAlive [
	^ self headers at: 'Connection' includesToken: 'keep-alive'
]

{ #category : 'connection' }
ZnMessage >> wantsConnectionClose [
	^ self isConnectionClose or: [ self firstLine isHttp10 and: [ self isConnectionKeepAlive not ] ]
]

{ #category : 'encodings' }
ZnMessage >> hasContentEncoding [
	^ self headers includesKey: 'Content-Encoding'
]

{ #category : 'encodings' }
ZnMessage >> hasTransferEncoding [
	^ self headers includesKey: 'Transfer-Encoding'
]

{ #category : 'encodings' }
ZnMessage >> setContentEncodingGzip [
	"The entity is compressed as it is written, if that is in chunks."
	self headers put: 'Content-Encoding' value: 'gzip'
]

{ #category : 'encodings' }
ZnMessage >> setTransferEncodingChunked [
	self headers put: 'Transfer-Encoding' value: 'chunked'; clearContentLength
]

{ #category : 'comparing' }
ZnMessage >> = other [
	^ super = other and: [ self firstLine = other firstLine ]
]

{ #category : 'comparing' }
ZnMessage >> hash [
	^ self firstLine hash
]

{ #category : 'reading' }
ZnMessage >> readStreamingFrom: aStream [
	self readHeaderFrom: aStream; readEntityFrom: aStream configuredBy: [ :reader | reader streaming ]
]

{ #category : 'writing' }
ZnMessage >> writeOn: aStream [
	self writeOn: aStream firstLine: self firstLine parts
]

{ #category : 'writing' }
ZnMessage >> writeOn: aStream firstLine: parts [
	| out |
	out := ZnBivalentWriteStream for: aStream.
	self writeHeadOn: out firstLine: parts.
	entity ifNotNil: [ (self entityWriterOn: out) writeEntity: entity ]
]

{ #category : 'writing' }
ZnMessage >> writeHeadOn: aStream firstLine: parts [
	self describeLength.
	aStream nextPutAll: (ZnHead format: parts fields: self headers fields)
]

{ #category : 'private' }
ZnMessage >> describeLength [
	"The entity may have changed since it was given to me, and a wrong length would spoil the next message."
	entity ifNil: [ ^ self ].
	self hasTransferEncoding ifTrue: [ ^ headers clearContentLength ].
	entity contentLength
		ifNotNil: [ :length | headers contentLength: length ]
		ifNil: [ self firstLine isHttp10 ifTrue: [ self setConnectionClose ] ifFalse: [ self setTransferEncodingChunked ] ]
]

{ #category : 'private' }
ZnMessage >> takeFieldsOf: aHead [
	"Refuses a length that two readers could understand differently."
	headers := ZnHeaders fields: aHead second.
	aHead third = 0 ifTrue: [ self firstLine version: 'HTTP/1.0' ].
	self hasTransferEncoding ifFalse: [ ^ headers hasContentLength ifTrue: [ headers contentLength ] ].
	(headers hasContentLength or: [ aHead third = 0 ]) ifTrue: [
		ZnParseError signal: 'Transfer-Encoding cannot go with Content-Length, or with HTTP/1.0' ].
	((headers allAt: 'Transfer-Encoding') collect: [ :each | each asLowercase ]) = #( 'chunked' ) ifFalse: [
		ZnParseError signal: 'The only Transfer-Encoding is chunked' ]
]
