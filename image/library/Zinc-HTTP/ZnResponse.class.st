"
An HTTP response. The pages that my class makes for errors are plain text, in which what came from a request is escaped as well.
"
Class {
	#name : 'ZnResponse',
	#superclass : 'ZnMessage',
	#instVars : [
		'statusLine'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnResponse class >> statusLine: aLine [
	^ self new statusLine: aLine; headers: ZnHeaders defaultResponseHeaders; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> statusCode: anInteger [
	^ self statusLine: (ZnStatusLine code: anInteger)
]

{ #category : 'instance creation' }
ZnResponse class >> statusCode: anInteger entity: anEntity [
	^ (self statusCode: anInteger) entity: anEntity; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> statusCode: anInteger about: anObject [
	| response text |
	response := self statusCode: anInteger.
	text := ZnHtmlOutputStream streamContents: [ :out | out str: response statusLine reason , ' ' , anObject asString ].
	response headers put: 'X-Content-Type-Options' value: 'nosniff'.
	^ response entity: (ZnEntity textCRLF: text trimRight); yourself
]

{ #category : 'instance creation' }
ZnResponse class >> ok: anEntity [
	^ self statusCode: 200 entity: anEntity
]

{ #category : 'instance creation' }
ZnResponse class >> created: aUrl [
	^ (self statusCode: 201 about: aUrl) setLocation: aUrl; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> created: aUrl entity: anEntity [
	^ (self statusCode: 201 entity: anEntity) setLocation: aUrl; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> accepted [
	^ self statusCode: 202
]

{ #category : 'instance creation' }
ZnResponse class >> noContent [
	^ self statusCode: 204
]

{ #category : 'instance creation' }
ZnResponse class >> redirect: aUrl [
	^ (self statusCode: 302 about: aUrl) setLocation: aUrl; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> redirect: aUrl entity: anEntity [
	^ (self statusCode: 302 entity: anEntity) setLocation: aUrl; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> notModified [
	^ self statusCode: 304
]

{ #category : 'instance creation' }
ZnResponse class >> badRequest: aRequest [
	^ self statusCode: 400 about: (self describe: aRequest)
]

{ #category : 'instance creation' }
ZnResponse class >> badRequest: aRequest entity: anEntity [
	^ self statusCode: 400 entity: anEntity
]

{ #category : 'instance creation' }
ZnResponse class >> unauthorized [
	^ self unauthorized: 'Basic realm="' , ZnConstants frameworkName , '"'
]

{ #category : 'instance creation' }
ZnResponse class >> unauthorized: challenge [
	^ (self statusCode: 401 about: '') setWWWAuthenticate: challenge; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> unauthorized: challenge entity: anEntity [
	^ (self unauthorized: challenge) entity: anEntity; yourself
]

{ #category : 'instance creation' }
ZnResponse class >> notFound: aUrl [
	^ self statusCode: 404 about: aUrl
]

{ #category : 'instance creation' }
ZnResponse class >> notFound: aUrl entity: anEntity [
	^ self statusCode: 404 entity: anEntity
]

{ #category : 'instance creation' }
ZnResponse class >> methodNotAllowed: aRequest [
	^ self statusCode: 405 about: (self describe: aRequest)
]

{ #category : 'instance creation' }
ZnResponse class >> methodNotAllowed: aRequest entity: anEntity [
	^ self statusCode: 405 entity: anEntity
]

{ #category : 'instance creation' }
ZnResponse class >> serverError: aString [
	^ self statusCode: 500 about: aString
]

{ #category : 'instance creation' }
ZnResponse class >> serverErrorWithEntity: anEntity [
	^ self statusCode: 500 entity: anEntity
]

{ #category : 'instance creation' }
ZnResponse class >> serviceUnavailable: aString [
	^ self statusCode: 503 about: aString
]

{ #category : 'private' }
ZnResponse class >> describe: aRequest [
	^ String streamContents: [ :out | aRequest requestLine printMethodAndUriOn: out ]
]

{ #category : 'accessing' }
ZnResponse >> statusLine [
	^ statusLine ifNil: [ statusLine := ZnStatusLine ok ]
]

{ #category : 'accessing' }
ZnResponse >> statusLine: aLine [
	statusLine := aLine
]

{ #category : 'accessing' }
ZnResponse >> firstLine [
	^ self statusLine
]

{ #category : 'accessing' }
ZnResponse >> code [
	^ self statusLine code
]

{ #category : 'accessing' }
ZnResponse >> status [
	^ self code
]

{ #category : 'headers' }
ZnResponse >> location [
	^ self headers singleAt: 'Location' ifAbsent: [ nil ]
]

{ #category : 'headers' }
ZnResponse >> setLocation: aUrl [
	self headers at: 'Location' put: aUrl asString
]

{ #category : 'headers' }
ZnResponse >> wwwAuthenticate [
	^ self headers singleAt: 'WWW-Authenticate' ifAbsent: [ nil ]
]

{ #category : 'headers' }
ZnResponse >> setWWWAuthenticate: aString [
	self headers at: 'WWW-Authenticate' put: aString
]

{ #category : 'headers' }
ZnResponse >> addCookie: aCookie [
	self headers at: 'Set-Cookie' add: aCookie fullString
]

{ #category : 'headers' }
ZnResponse >> cookies [
	"The text of each Set-Cookie header."
	^ self headers allAt: 'Set-Cookie'
]

{ #category : 'testing' }
ZnResponse >> isInformational [
	^ self code < 200
]

{ #category : 'testing' }
ZnResponse >> isSuccess [
	^ self code between: 200 and: 299
]

{ #category : 'testing' }
ZnResponse >> isCreated [
	^ self code = 201
]

{ #category : 'testing' }
ZnResponse >> isNoContent [
	^ self code = 204
]

{ #category : 'testing' }
ZnResponse >> isRedirect [
	^ #( 301 302 303 307 308 ) includes: self code
]

{ #category : 'testing' }
ZnResponse >> isNotModified [
	^ self code = 304
]

{ #category : 'testing' }
ZnResponse >> isError [
	^ self code >= 400
]

{ #category : 'testing' }
ZnResponse >> isBadRequest [
	^ self code = 400
]

{ #category : 'testing' }
ZnResponse >> isAuthenticationRequired [
	^ self code = 401
]

{ #category : 'testing' }
ZnResponse >> isNotFound [
	^ self code = 404
]

{ #category : 'testing' }
ZnResponse >> mayHaveBody [
	^ (self isInformational or: [ self isNoContent or: [ self isNotModified ] ]) not
]

{ #category : 'testing' }
ZnResponse >> isOpenEnded [
	"Whether I hold my connection for as long as the peer stays."
	^ self code = 101 or: [ entity notNil and: [ entity isOpenEnded ] ]
]

{ #category : 'copying' }
ZnResponse >> postCopy [
	super postCopy.
	statusLine := statusLine copy
]

{ #category : 'reading' }
ZnResponse >> readHeaderFrom: aStream [
	| head |
	head := ZnHead readRequest: false from: aStream.
	statusLine := (ZnStatusLine code: (head at: 4)) reason: (head at: 5); yourself.
	self takeFieldsOf: head
]

{ #category : 'reading' }
ZnResponse >> entityReaderOn: aStream [
	^ (super entityReaderOn: aStream) allowReadingUpToEnd; yourself
]

{ #category : 'reading' }
ZnResponse >> readEntityFrom: aStream configuredBy: aBlock [
	self mayHaveBody ifTrue: [ super readEntityFrom: aStream configuredBy: aBlock ]
]

{ #category : 'writing' }
ZnResponse >> writeOn: aStream firstLine: parts [
	self mayHaveBody ifFalse: [ self clearEntity ].
	(entity isNil and: [ self mayHaveBody ]) ifTrue: [ self headers contentLength: 0; removeKey: 'Transfer-Encoding' ifAbsent: [ ] ].
	super writeOn: aStream firstLine: parts
]

{ #category : 'writing' }
ZnResponse >> useConnection: aStream [
	"A server sends this when I have been written, so that a subclass can go on in another protocol."
]

{ #category : 'printing' }
ZnResponse >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self statusLine printCodeAndReasonOn: aStream.
	entity ifNotNil: [ aStream space. entity printContentTypeAndLengthOn: aStream ].
	aStream nextPut: $)
]
