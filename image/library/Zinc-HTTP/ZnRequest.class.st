"
An HTTP request.
"
Class {
	#name : 'ZnRequest',
	#superclass : 'ZnMessage',
	#instVars : [
		'requestLine'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnRequest class >> method: aSymbol url: aUrl [
	^ self empty method: aSymbol; url: aUrl; yourself
]

{ #category : 'instance creation' }
ZnRequest class >> empty [
	^ self new requestLine: ZnRequestLine empty; headers: ZnHeaders defaultRequestHeaders; yourself
]

{ #category : 'instance creation' }
ZnRequest class >> get: aUrl [
	^ self method: #GET url: aUrl
]

{ #category : 'instance creation' }
ZnRequest class >> head: aUrl [
	^ self method: #HEAD url: aUrl
]

{ #category : 'instance creation' }
ZnRequest class >> post: aUrl [
	^ self method: #POST url: aUrl
]

{ #category : 'instance creation' }
ZnRequest class >> put: aUrl [
	^ self method: #PUT url: aUrl
]

{ #category : 'instance creation' }
ZnRequest class >> patch: aUrl [
	^ self method: #PATCH url: aUrl
]

{ #category : 'instance creation' }
ZnRequest class >> delete: aUrl [
	^ self method: #DELETE url: aUrl
]

{ #category : 'instance creation' }
ZnRequest class >> options: aUrl [
	^ self method: #OPTIONS url: aUrl
]

{ #category : 'accessing' }
ZnRequest >> requestLine [
	^ requestLine ifNil: [ requestLine := ZnRequestLine empty ]
]

{ #category : 'accessing' }
ZnRequest >> requestLine: aLine [
	requestLine := aLine
]

{ #category : 'accessing' }
ZnRequest >> firstLine [
	^ self requestLine
]

{ #category : 'accessing' }
ZnRequest >> method [
	^ self requestLine method
]

{ #category : 'accessing' }
ZnRequest >> method: aSymbol [
	self requestLine method: aSymbol
]

{ #category : 'accessing' }
ZnRequest >> uri [
	^ self requestLine uri
]

{ #category : 'accessing' }
ZnRequest >> url [
	^ self uri
]

{ #category : 'accessing' }
ZnRequest >> url: aUrl [
	self requestLine uri: aUrl.
	self headers request: self uri
]

{ #category : 'accessing' }
ZnRequest >> relativeUrl [
	^ self uri asRelativeUrl
]

{ #category : 'accessing' }
ZnRequest >> absoluteUrl [
	^ self uri inContextOf: self host
]

{ #category : 'accessing' }
ZnRequest >> host [
	"The URL that the Host header stands for, or nil."
	^ ZnUrl new scheme: #http; parseHostPort: (self headers singleAt: 'Host' ifAbsent: [ ^ nil ]); yourself
]

{ #category : 'accessing' }
ZnRequest >> mergedFields [
	"Those of the query and of a form together."
	| fields |
	fields := ZnMultiValueDictionary new addAllMulti: self uri query; yourself.
	(entity isKindOf: ZnApplicationFormUrlEncodedEntity) ifTrue: [ fields addAllMulti: entity fields ].
	^ fields
]

{ #category : 'headers' }
ZnRequest >> accept [
	^ self headers singleAt: 'Accept' ifAbsent: [ '*/*' ]
]

{ #category : 'headers' }
ZnRequest >> setAccept: aMimeType [
	self headers at: 'Accept' put: aMimeType asString
]

{ #category : 'headers' }
ZnRequest >> setAcceptEncodingGzip [
	self headers at: 'Accept-Encoding' put: 'gzip'
]

{ #category : 'headers' }
ZnRequest >> acceptsEncodingGzip [
	^ (self headers allAt: 'Accept-Encoding') anySatisfy: [ :list |
		((list asLowercase copyWithout: Character space) substrings: ',') anySatisfy: [ :each |
			each = 'gzip' or: [ (each beginsWith: 'gzip;q=') and: [ each includesAnyOf: '123456789' ] ] ] ]
]

{ #category : 'headers' }
ZnRequest >> setIfModifiedSince: aTime [
	self headers at: 'If-Modified-Since' put: (ZnUtils httpDate: aTime)
]

{ #category : 'headers' }
ZnRequest >> authorization [
	^ self headers singleAt: 'Authorization' ifAbsent: [ nil ]
]

{ #category : 'headers' }
ZnRequest >> setAuthorization: aString [
	self headers at: 'Authorization' put: aString
]

{ #category : 'headers' }
ZnRequest >> setBearerAuthentication: aToken [
	self setAuthorization: 'Bearer ' , aToken
]

{ #category : 'headers' }
ZnRequest >> setBasicAuthenticationUsername: username password: password [
	self setAuthorization: (ZnUtils basicAuthorizationOf: username password: password)
]

{ #category : 'headers' }
ZnRequest >> basicAuthentication [
	"The user's name and password, or an error if I have none."
	| words text |
	words := (self authorization ifNil: [ '' ]) substrings: ' '.
	(words size = 2 and: [ words first sameAs: 'Basic' ]) ifFalse: [ ^ ZnParseError signal: 'The request has no basic authentication' ].
	text := words second base64Decoded utf8Decoded.
	^ { text copyUpTo: $:. text copyAfter: $: }
]

{ #category : 'headers' }
ZnRequest >> setCookie: aString [
	self headers at: 'Cookie' put: aString
]

{ #category : 'headers' }
ZnRequest >> cookies [
	^ (self headers allAt: 'Cookie') flatCollect: [ :list |
		((list substrings: ';') select: [ :each | each includes: $= ]) asArray collect: [ :each | ZnCookie fromString: each ] ]
]

{ #category : 'testing' }
ZnRequest >> isHttp10 [
	^ self requestLine isHttp10
]

{ #category : 'testing' }
ZnRequest >> isHttp11 [
	^ self requestLine isHttp11
]

{ #category : 'copying' }
ZnRequest >> postCopy [
	super postCopy.
	requestLine := requestLine copy
]

{ #category : 'reading' }
ZnRequest >> readHeaderFrom: aStream [
	| head |
	head := ZnHead readRequest: true from: aStream.
	requestLine := ZnRequestLine new method: (head at: 4); target: (head at: 5); yourself.
	self takeFieldsOf: head
]

{ #category : 'reading' }
ZnRequest >> readEntityFrom: aStream configuredBy: aBlock [
	"A trailer could bring a header past a proxy that would have removed it."
	headers isDescribingEntity ifFalse: [ ^ self ].
	super readEntityFrom: aStream configuredBy: [ :reader |
		aBlock value: reader.
		reader dropTrailer; checkAnnouncedSize.
		self inviteBodyOn: aStream ]
]

{ #category : 'printing' }
ZnRequest >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self requestLine printMethodAndUriOn: aStream.
	aStream nextPut: $)
]

{ #category : 'private' }
ZnRequest >> inviteBodyOn: aStream [
	((headers at: 'Expect' includesToken: '100-continue') and: [ self isHttp11 and: [ aStream isKindOf: BufferedSocketStream ] ])
		ifTrue: [ aStream nextPutAll: (ZnHead format: (ZnStatusLine code: 100) parts fields: #( )); flush ]
]
