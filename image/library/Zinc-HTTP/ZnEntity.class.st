"
The body of a message, with its type. contentType stays a String until it is asked for, since most are only written out again.
"
Class {
	#name : 'ZnEntity',
	#superclass : 'Object',
	#instVars : [
		'contentType',
		'contentLength'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnEntity class >> type: aMimeType [
	^ (self == ZnEntity ifTrue: [ self concreteSubclassForType: aMimeType binary: false ] ifFalse: [ self ]) new contentType: aMimeType; yourself
]

{ #category : 'instance creation' }
ZnEntity class >> type: aMimeType length: anInteger [
	^ (self type: aMimeType) contentLength: anInteger; yourself
]

{ #category : 'instance creation' }
ZnEntity class >> with: contents [
	^ contents isString ifTrue: [ self text: contents ] ifFalse: [ self bytes: contents ]
]

{ #category : 'instance creation' }
ZnEntity class >> with: contents type: aMimeType [
	^ contents isString
		ifTrue: [ (ZnStringEntity type: aMimeType) string: contents; yourself ]
		ifFalse: [ (ZnByteArrayEntity type: aMimeType) bytes: contents; yourself ]
]

{ #category : 'instance creation' }
ZnEntity class >> text: aString [
	^ self with: aString asString type: 'text/plain;charset=utf-8'
]

{ #category : 'instance creation' }
ZnEntity class >> textCRLF: aString [
	^ self text: aString , String crlf
]

{ #category : 'instance creation' }
ZnEntity class >> html: aString [
	^ self with: aString asString type: 'text/html;charset=utf-8'
]

{ #category : 'instance creation' }
ZnEntity class >> json: aString [
	^ self with: aString type: 'application/json'
]

{ #category : 'instance creation' }
ZnEntity class >> xml: aString [
	^ self with: aString type: 'application/xml'
]

{ #category : 'instance creation' }
ZnEntity class >> bytes: bytes [
	^ (ZnByteArrayEntity type: 'application/octet-stream') bytes: bytes; yourself
]

{ #category : 'instance creation' }
ZnEntity class >> type: aMimeType writing: aBlock [
	"aBlock writes the body, as it is being sent."
	^ (ZnWrittenEntity type: aMimeType) block: aBlock; yourself
]

{ #category : 'instance creation' }
ZnEntity class >> readFrom: aStream usingType: aMimeType andLength: lengthOrNil [
	^ (self type: aMimeType length: lengthOrNil) readFrom: aStream; yourself
]

{ #category : 'instance creation' }
ZnEntity class >> readBinaryFrom: aStream usingType: aMimeType andLength: lengthOrNil [
	^ ((self concreteSubclassForType: aMimeType binary: true) type: aMimeType length: lengthOrNil) readBinaryFrom: aStream; yourself
]

{ #category : 'instance creation' }
ZnEntity class >> concreteSubclassForType: aMimeType binary: isBinary [
	| type |
	type := aMimeType asZnMimeType.
	(type main = 'application' and: [ type sub = 'x-www-form-urlencoded' ]) ifTrue: [ ^ ZnApplicationFormUrlEncodedEntity ].
	(type main = 'multipart' and: [ type sub = 'form-data' ]) ifTrue: [ ^ ZnMultiPartFormDataEntity ].
	^ (isBinary or: [ type isBinary ]) ifTrue: [ ZnByteArrayEntity ] ifFalse: [ ZnStringEntity ]
]

{ #category : 'accessing' }
ZnEntity >> contentType [
	^ contentType ifNotNil: [ contentType := contentType asZnMimeType ]
]

{ #category : 'accessing' }
ZnEntity >> contentType: aMimeType [
	contentType := aMimeType
]

{ #category : 'accessing' }
ZnEntity >> contentTypeString [
	^ contentType asString
]

{ #category : 'accessing' }
ZnEntity >> contentLength [
	^ self asByteArray size
]

{ #category : 'accessing' }
ZnEntity >> contentLength: anInteger [
	"How much readFrom: takes. nil is all."
	contentLength := anInteger
]

{ #category : 'accessing' }
ZnEntity >> contents [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ZnEntity >> asByteArray [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
ZnEntity >> readStream [
	^ self contents readStream
]

{ #category : 'testing' }
ZnEntity >> hasContentType [
	^ contentType notNil
]

{ #category : 'testing' }
ZnEntity >> hasContentLength [
	^ self contentLength notNil
]

{ #category : 'testing' }
ZnEntity >> isEmpty [
	^ self contentLength = 0
]

{ #category : 'testing' }
ZnEntity >> isStreaming [
	"Whether I can be written only once."
	^ false
]

{ #category : 'testing' }
ZnEntity >> isOpenEnded [
	^ false
]

{ #category : 'comparing' }
ZnEntity >> = other [
	^ self class == other class and: [ self contentType = other contentType and: [ self asByteArray = other asByteArray ] ]
]

{ #category : 'comparing' }
ZnEntity >> hash [
	^ self contentType hash
]

{ #category : 'reading and writing' }
ZnEntity >> readFrom: aStream [
	self takeBytes: (self bytesFrom: aStream)
]

{ #category : 'reading and writing' }
ZnEntity >> readBinaryFrom: aStream [
	self readFrom: aStream
]

{ #category : 'reading and writing' }
ZnEntity >> takeBytes: bytes [
	self subclassResponsibility
]

{ #category : 'reading and writing' }
ZnEntity >> writeOn: aStream [
	ZnUtils nextPutAll: self asByteArray on: (ZnBivalentWriteStream for: aStream)
]

{ #category : 'reading and writing' }
ZnEntity >> close [
	"Only a stream needs it."
]

{ #category : 'printing' }
ZnEntity >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self printContentTypeAndLengthOn: aStream; printContentsOn: aStream.
	aStream nextPut: $)
]

{ #category : 'printing' }
ZnEntity >> printContentTypeAndLengthOn: aStream [
	aStream nextPutAll: self contentTypeString.
	self contentLength ifNotNil: [ :length | aStream space; print: length; nextPut: $B ]
]

{ #category : 'printing' }
ZnEntity >> printContentsOn: aStream [
	aStream space; print: self contents
]

{ #category : 'private' }
ZnEntity >> bytesFrom: aStream [
	| limit |
	limit := ZnCurrentOptions at: #maximumEntitySize.
	contentLength ifNil: [ ^ (ZnUtils readUpToEnd: aStream limit: limit) asByteArray ].
	ZnEntityTooLarge check: contentLength limit: limit.
	^ (ZnUtils readUpToEnd: (ZnLimitedReadStream on: aStream exactly: contentLength) limit: nil total: contentLength) asByteArray
]

{ #category : 'private' }
ZnEntity >> charSetEncoder [
	contentType isString ifTrue: [
		(contentType includes: $;) ifFalse: [ ^ ZnCharacterEncoder default ].
		(contentType endsWith: ';charset=utf-8') ifTrue: [ ^ ZnCharacterEncoder utf8 ] ].
	^ (self contentType ifNotNil: [ contentType charSet ]) ifNil: [ ZnCharacterEncoder default ] ifNotNil: [ :name | name asZnCharacterEncoder ]
]
