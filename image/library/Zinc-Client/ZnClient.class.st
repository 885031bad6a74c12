"
Builds a request, executes it, and keeps the connection and the cookies for the next one. For one process at a time.

What is sent is a copy of request. An Authorization or Cookie header goes only to the scheme, host and port for which it was first used: secrets maps the header's name to its value and that origin.
"
Class {
	#name : 'ZnClient',
	#superclass : 'Object',
	#instVars : [
		'request',
		'response',
		'link',
		'session',
		'options',
		'localOptions',
		'sslSession',
		'secrets',
		'sentEntity'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'origins' }
ZnClient class >> originOf: aUrl [
	^ { aUrl scheme. aUrl host. aUrl portOrDefault }
]

{ #category : 'initialization' }
ZnClient >> initialize [
	request := ZnRequest empty.
	request headers removeKey: 'User-Agent'.
	link := ZnClientConnection new.
	options := IdentityDictionary new.
	secrets := Dictionary new
]

{ #category : 'initialization' }
ZnClient >> close [
	link close
]

{ #category : 'accessing' }
ZnClient >> request [
	^ request
]

{ #category : 'accessing' }
ZnClient >> request: aRequest [
	request := aRequest
]

{ #category : 'accessing' }
ZnClient >> response [
	^ response
]

{ #category : 'accessing' }
ZnClient >> connection [
	^ link stream
]

{ #category : 'accessing' }
ZnClient >> session [
	^ session ifNil: [ session := ZnUserAgentSession new ]
]

{ #category : 'accessing' }
ZnClient >> session: aSession [
	session := aSession
]

{ #category : 'accessing' }
ZnClient >> entity [
	"The response's."
	^ response ifNotNil: [ response entity ]
]

{ #category : 'accessing' }
ZnClient >> contents [
	"Of the response: a String, bytes, a stream, or what the contentReader makes of the entity."
	| entity |
	entity := self entity ifNil: [ ^ nil ].
	self contentReader ifNotNil: [ :reader | ^ reader value: entity ].
	^ entity isStreaming ifTrue: [ entity stream ] ifFalse: [ entity contents ]
]

{ #category : 'URL' }
ZnClient >> url: aUrl [
	"What it leaves out of scheme, host and port stays as it was."
	request url: (aUrl asZnUrl inContextOf: request url)
]

{ #category : 'URL' }
ZnClient >> http [
	self changeUrl: [ :url | url scheme: #http ]
]

{ #category : 'URL' }
ZnClient >> https [
	self changeUrl: [ :url | url scheme: #https ]
]

{ #category : 'URL' }
ZnClient >> host: aString [
	self changeUrl: [ :url | url host: aString ]
]

{ #category : 'URL' }
ZnClient >> port: anInteger [
	self changeUrl: [ :url | url port: anInteger ]
]

{ #category : 'URL' }
ZnClient >> path: aPath [
	request url clearPath.
	self addPath: aPath
]

{ #category : 'URL' }
ZnClient >> addPath: aPath [
	"A String with slashes, or a collection of segments."
	request url addPathSegments: (aPath isString ifTrue: [ (aPath withoutPrefix: '/') splitOn: $/ ] ifFalse: [ aPath ])
]

{ #category : 'URL' }
ZnClient >> addPathSegment: aString [
	request url addPathSegment: aString
]

{ #category : 'URL' }
ZnClient >> queryAt: key put: value [
	request url queryAt: key put: value
]

{ #category : 'URL' }
ZnClient >> queryAt: key add: value [
	request url queryAt: key add: value
]

{ #category : 'URL' }
ZnClient >> queryAddAll: keyedCollection [
	request url queryAddAll: keyedCollection
]

{ #category : 'headers' }
ZnClient >> method: aSymbol [
	request method: aSymbol
]

{ #category : 'headers' }
ZnClient >> headerAt: name put: value [
	secrets removeKey: (ZnUtils capitalizeString: name) ifAbsent: [ ].
	request headers at: name put: value
]

{ #category : 'headers' }
ZnClient >> headerAt: name add: value [
	request headers at: name add: value
]

{ #category : 'headers' }
ZnClient >> headerAddAll: keyedCollection [
	keyedCollection associationsDo: [ :each | self headerAt: each key put: each value ]
]

{ #category : 'headers' }
ZnClient >> accept: aMimeType [
	self optionAt: #accept put: aMimeType asZnMimeType.
	request setAccept: aMimeType
]

{ #category : 'headers' }
ZnClient >> setAcceptEncodingGzip [
	request setAcceptEncodingGzip
]

{ #category : 'headers' }
ZnClient >> setIfModifiedSince: aTime [
	request setIfModifiedSince: aTime
]

{ #category : 'headers' }
ZnClient >> username: username password: password [
	self setBasicAuthenticationUsername: username password: password
]

{ #category : 'headers' }
ZnClient >> setBasicAuthenticationUsername: username password: password [
	self headerAt: 'Authorization' put: (ZnUtils basicAuthorizationOf: username password: password)
]

{ #category : 'headers' }
ZnClient >> setBearerAuthentication: aToken [
	self headerAt: 'Authorization' put: 'Bearer ' , aToken
]

{ #category : 'headers' }
ZnClient >> resetCredentials [
	request headers removeKey: 'Authorization' ifAbsent: [ ].
	self session resetCredentials
]

{ #category : 'headers' }
ZnClient >> resetCookies [
	self session resetCookies
]

{ #category : 'headers' }
ZnClient >> sendCookies [
	self addCookiesTo: request
]

{ #category : 'body' }
ZnClient >> entity: anEntity [
	sentEntity := nil.
	request entity: anEntity
]

{ #category : 'body' }
ZnClient >> resetEntity [
	request entity: nil
]

{ #category : 'body' }
ZnClient >> contents: anObject [
	self entity: (self contentWriter ifNil: [ ZnEntity with: anObject ] ifNotNil: [ :writer | writer value: anObject ])
]

{ #category : 'body' }
ZnClient >> contentType: aMimeType [
	request setContentType: aMimeType
]

{ #category : 'body' }
ZnClient >> formAt: key put: value [
	(self entityOfClass: ZnApplicationFormUrlEncodedEntity) at: key put: value
]

{ #category : 'body' }
ZnClient >> formAt: key add: value [
	(self entityOfClass: ZnApplicationFormUrlEncodedEntity) at: key add: value
]

{ #category : 'body' }
ZnClient >> formAdd: anAssociation [
	self formAt: anAssociation key add: anAssociation value
]

{ #category : 'body' }
ZnClient >> formAddAll: keyedCollection [
	(self entityOfClass: ZnApplicationFormUrlEncodedEntity) addAll: keyedCollection
]

{ #category : 'body' }
ZnClient >> addPart: aPart [
	(self entityOfClass: ZnMultiPartFormDataEntity) addPart: aPart
]

{ #category : 'body' }
ZnClient >> uploadEntityFrom: aFile [
	self entity: (ZnStreamingEntity file: aFile)
]

{ #category : 'executing' }
ZnClient >> get [
	^ self method: #GET; execute
]

{ #category : 'executing' }
ZnClient >> head [
	^ self method: #HEAD; execute
]

{ #category : 'executing' }
ZnClient >> post [
	^ self method: #POST; execute
]

{ #category : 'executing' }
ZnClient >> put [
	^ self method: #PUT; execute
]

{ #category : 'executing' }
ZnClient >> patch [
	^ self method: #PATCH; execute
]

{ #category : 'executing' }
ZnClient >> delete [
	^ self method: #DELETE; execute
]

{ #category : 'executing' }
ZnClient >> options [
	^ self method: #OPTIONS; execute
]

{ #category : 'executing' }
ZnClient >> get: aUrl [
	^ self url: aUrl; get
]

{ #category : 'executing' }
ZnClient >> head: aUrl [
	^ self url: aUrl; head
]

{ #category : 'executing' }
ZnClient >> delete: aUrl [
	^ self url: aUrl; delete
]

{ #category : 'executing' }
ZnClient >> options: aUrl [
	^ self url: aUrl; options
]

{ #category : 'executing' }
ZnClient >> post: aUrl contents: anObject [
	^ self url: aUrl; contents: anObject; post
]

{ #category : 'executing' }
ZnClient >> put: aUrl contents: anObject [
	^ self url: aUrl; contents: anObject; put
]

{ #category : 'executing' }
ZnClient >> patch: aUrl contents: anObject [
	^ self url: aUrl; contents: anObject; patch
]

{ #category : 'executing' }
ZnClient >> execute [
	"Answers the contents, or after an error what the ifFail: block does."
	self ifFailBlock ifNil: [ ^ self executeAndCheck ].
	^ [ self executeAndCheck ] on: Error do: [ :error | self ifFailBlock cull: error ]
]

{ #category : 'executing' }
ZnClient >> downloadTo: aFileOrFolder [
	"Of any size. Answers whether the server had it; if not, no file is touched."
	| wasStreaming |
	wasStreaming := self streaming.
	[ self streaming: true; get ] ensure: [ self streaming: wasStreaming ].
	^ [ self isSuccess and: [ self downloadEntityTo: aFileOrFolder. true ] ] ensure: [ self close ]
]

{ #category : 'executing' }
ZnClient >> downloadEntityTo: aFileOrFolder [
	"The file appears only when it is whole. Answers it."
	| file partial |
	file := aFileOrFolder asFileReference.
	file isDirectory ifTrue: [ file := file / self nameForDownload ].
	partial := file parent / (file basename , '.' , (SocketDescriptor randomBytes: 4) hex).
	[
		partial binaryWriteStreamDo: [ :out | self entity ifNotNil: [ :entity | self withSettingsDo: [ entity writeOn: out ] ] ].
		file ensureDelete.
		partial copy moveTo: file ] ifCurtailed: [ partial ensureDelete ].
	^ file
]

{ #category : 'testing' }
ZnClient >> isConnected [
	^ link isConnected
]

{ #category : 'testing' }
ZnClient >> isSuccess [
	^ response notNil and: [ response isSuccess ]
]

{ #category : 'testing' }
ZnClient >> isCreated [
	^ response notNil and: [ response isCreated ]
]

{ #category : 'testing' }
ZnClient >> isRedirect [
	^ response notNil and: [ response isRedirect ]
]

{ #category : 'testing' }
ZnClient >> isNotModified [
	^ response notNil and: [ response isNotModified ]
]

{ #category : 'testing' }
ZnClient >> isBadRequest [
	^ response notNil and: [ response isBadRequest ]
]

{ #category : 'testing' }
ZnClient >> isNotFound [
	^ response notNil and: [ response isNotFound ]
]

{ #category : 'testing' }
ZnClient >> isContentTypeAcceptable [
	^ self entity isNil or: [ self entity contentType matches: (self optionAt: #accept ifAbsent: [ ^ true ]) ]
]

{ #category : 'testing' }
ZnClient >> mayRepeat: aRequest [
	^ (#( GET HEAD PUT DELETE OPTIONS ) includes: aRequest method) and: [ self canResend: aRequest ]
]

{ #category : 'options' }
ZnClient >> optionAt: key ifAbsent: aBlock [
	^ options at: key ifAbsent: aBlock
]

{ #category : 'options' }
ZnClient >> optionAt: key ifAbsentPut: aBlock [
	^ options at: key ifAbsentPut: aBlock
]

{ #category : 'options' }
ZnClient >> optionAt: key put: value [
	^ options at: key put: value
]

{ #category : 'options' }
ZnClient >> localOptions [
	^ localOptions ifNil: [ localOptions := ZnOptions globalDefault clone ]
]

{ #category : 'options' }
ZnClient >> withOptions: aBlock [
	aBlock value: self localOptions
]

{ #category : 'options' }
ZnClient >> maximumEntitySize: count [
	self localOptions at: #maximumEntitySize put: count
]

{ #category : 'options' }
ZnClient >> signalProgress: aBoolean [
	self localOptions at: #signalProgress put: aBoolean
]

{ #category : 'options' }
ZnClient >> timeout [
	^ self optionAt: #timeout ifAbsent: [ ZnConnectionTimeout value ]
]

{ #category : 'options' }
ZnClient >> timeout: seconds [
	"For each wait. Use valueWithin:onTimeout: to bound a whole request."
	self optionAt: #timeout put: seconds
]

{ #category : 'options' }
ZnClient >> numberOfRetries [
	^ self optionAt: #numberOfRetries ifAbsent: [ 0 ]
]

{ #category : 'options' }
ZnClient >> numberOfRetries: count [
	self optionAt: #numberOfRetries put: count
]

{ #category : 'options' }
ZnClient >> retryDelay [
	^ self optionAt: #retryDelay ifAbsent: [ 1 ]
]

{ #category : 'options' }
ZnClient >> retryDelay: seconds [
	self optionAt: #retryDelay put: seconds
]

{ #category : 'options' }
ZnClient >> connectionReuseTimeout [
	^ self optionAt: #connectionReuseTimeout ifAbsent: [ 30 ]
]

{ #category : 'options' }
ZnClient >> connectionReuseTimeout: seconds [
	self optionAt: #connectionReuseTimeout put: seconds
]

{ #category : 'options' }
ZnClient >> maxNumberOfRedirects [
	^ self optionAt: #maxNumberOfRedirects ifAbsent: [ 10 ]
]

{ #category : 'options' }
ZnClient >> maxNumberOfRedirects: count [
	self optionAt: #maxNumberOfRedirects put: count
]

{ #category : 'options' }
ZnClient >> followRedirects [
	^ self optionAt: #followRedirects ifAbsent: [ true ]
]

{ #category : 'options' }
ZnClient >> followRedirects: aBoolean [
	self optionAt: #followRedirects put: aBoolean
]

{ #category : 'options' }
ZnClient >> enforceAcceptContentType [
	^ self optionAt: #enforceAcceptContentType ifAbsent: [ false ]
]

{ #category : 'options' }
ZnClient >> enforceAcceptContentType: aBoolean [
	self optionAt: #enforceAcceptContentType put: aBoolean
]

{ #category : 'options' }
ZnClient >> streaming [
	^ self optionAt: #streaming ifAbsent: [ false ]
]

{ #category : 'options' }
ZnClient >> streaming: aBoolean [
	self optionAt: #streaming put: aBoolean
]

{ #category : 'options' }
ZnClient >> contentReader [
	^ self optionAt: #contentReader ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnClient >> contentReader: aBlock [
	self optionAt: #contentReader put: aBlock
]

{ #category : 'options' }
ZnClient >> contentWriter [
	^ self optionAt: #contentWriter ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnClient >> contentWriter: aBlock [
	self optionAt: #contentWriter put: aBlock
]

{ #category : 'options' }
ZnClient >> reader [
	^ self optionAt: #reader ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnClient >> reader: aBlock [
	self optionAt: #reader put: aBlock
]

{ #category : 'options' }
ZnClient >> clientId [
	^ self optionAt: #clientId ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnClient >> clientId: anObject [
	self optionAt: #clientId put: anObject
]

{ #category : 'options' }
ZnClient >> defaultEncoder [
	^ self optionAt: #defaultEncoder ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnClient >> defaultEncoder: anEncoder [
	self optionAt: #defaultEncoder put: anEncoder
]

{ #category : 'options' }
ZnClient >> autoResetEntityMethods [
	^ self optionAt: #autoResetEntityMethods ifAbsent: [ #( GET HEAD DELETE ) ]
]

{ #category : 'options' }
ZnClient >> autoResetEntityMethods: symbols [
	"Those that do not send the entity of an earlier request again."
	self optionAt: #autoResetEntityMethods put: symbols
]

{ #category : 'options' }
ZnClient >> dontFollowRedirects [
	self followRedirects: false
]

{ #category : 'options' }
ZnClient >> enforceHttpSuccess [
	self enforceHttpSuccess: true
]

{ #category : 'options' }
ZnClient >> enforceHttpSuccess: aBoolean [
	self optionAt: #enforceHttpSuccess put: aBoolean
]

{ #category : 'options' }
ZnClient >> ifFail: aBlock [
	self optionAt: #ifFail put: aBlock
]

{ #category : 'options' }
ZnClient >> ifFailBlock [
	^ self optionAt: #ifFail ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnClient >> prepareRequest: aBlock [
	"It is given each request just before that is sent to the origin that was asked for."
	self optionAt: #prepareRequest put: aBlock
]

{ #category : 'options' }
ZnClient >> beOneShot [
	self optionAt: #oneShot put: true
]

{ #category : 'options' }
ZnClient >> isOneShot [
	^ self optionAt: #oneShot ifAbsent: [ false ]
]

{ #category : 'options' }
ZnClient >> beBinary [
	self optionAt: #binary put: true
]

{ #category : 'options' }
ZnClient >> isBinary [
	^ self optionAt: #binary ifAbsent: [ false ]
]

{ #category : 'options' }
ZnClient >> proxy: aUrlOrNil [
	self optionAt: #proxy put: (aUrlOrNil ifNotNil: [ aUrlOrNil asZnUrl ])
]

{ #category : 'options' }
ZnClient >> proxyFor: aUrl [
	^ self optionAt: #proxy ifAbsent: [ ZnNetworkingUtils default proxyFor: aUrl ]
]

{ #category : 'options' }
ZnClient >> systemPolicy [
	"For programs that nobody watches."
	self enforceHttpSuccess: true; enforceAcceptContentType: true; numberOfRetries: 2
]

{ #category : 'options' }
ZnClient >> interactivePolicy [
	self enforceHttpSuccess: false; enforceAcceptContentType: false; numberOfRetries: 0
]

{ #category : 'options' }
ZnClient >> forJsonREST [
	self
		accept: ZnMimeType applicationJson;
		contentReader: [ :entity | ZnUtils defaultJSONReader fromString: entity contents ];
		contentWriter: [ :object | ZnEntity json: (ZnUtils defaultJSONWriter toString: object) ]
]

{ #category : 'TLS' }
ZnClient >> sslSession [
	"Each connection gets a copy."
	^ sslSession ifNil: [ sslSession := ZdcPluginSSLSession new ]
]

{ #category : 'TLS' }
ZnClient >> certificate [
	^ self sslSession certificateName
]

{ #category : 'TLS' }
ZnClient >> certificate: aFile [
	self sslSession certificateName: aFile
]

{ #category : 'TLS' }
ZnClient >> trustCertificate: aFile [
	self sslSession trustCertificate: aFile
]

{ #category : 'TLS' }
ZnClient >> disableCertificateVerification [
	self sslSession disableCertificateVerification
]

{ #category : 'logging' }
ZnClient >> logLevel: anInteger [
	self optionAt: #logLevel put: anInteger
]

{ #category : 'logging' }
ZnClient >> loggingOn [
	self logLevel: 3
]

{ #category : 'logging' }
ZnClient >> loggingOff [
	self logLevel: 0
]

{ #category : 'logging' }
ZnClient >> logToTranscript [
	ZnLogEvent logToTranscript
]

{ #category : 'private' }
ZnClient >> changeUrl: aBlock [
	aBlock value: request url.
	request url: request url
]

{ #category : 'private' }
ZnClient >> entityOfClass: aClass [
	(request entity isKindOf: aClass) ifFalse: [ request entity: aClass new ].
	sentEntity := nil.
	^ request entity
]

{ #category : 'private' }
ZnClient >> nameForDownload [
	"A redirect must not choose a path, or a hidden file."
	| name |
	name := request url file.
	^ (name isEmpty or: [ name first == $. or: [ name includes: $/ ] ]) ifTrue: [ 'index' ] ifFalse: [ name ]
]

{ #category : 'private' }
ZnClient >> withSettingsDo: aBlock [
	^ self localOptions conditionallyDuring: [
		ZnConnectionTimeout value: self timeout during: [
			self defaultEncoder ifNil: aBlock ifNotNil: [ :encoder | ZnDefaultCharacterEncoder value: encoder asZnCharacterEncoder during: aBlock ] ] ]
]

{ #category : 'private' }
ZnClient >> executeAndCheck [
	response := nil.
	self withSettingsDo: [ self settleEntity; followFrom: self checkedOrigin ].
	((self optionAt: #enforceHttpSuccess ifAbsent: [ false ]) and: [ response isError ]) ifTrue: [
		ZnHttpUnsuccessful new response: response; signal: response code printString , ' ' , response statusLine reason ].
	(self enforceAcceptContentType and: [ self isContentTypeAcceptable not ]) ifTrue: [
		ZnUnexpectedContentType new
			expectedContentType: (options at: #accept);
			actualContentType: response contentType;
			signal: 'Expected ' , request accept , ' but got ' , response contentType printString ].
	^ self contents
]

{ #category : 'private' }
ZnClient >> checkedOrigin [
	request url hasHost ifFalse: [ ZnMissingHost signal: 'The URL has no host: ' , request url printString ].
	request url scheme: request url schemeOrDefault.
	(request url isHttp or: [ request url isHttps ]) ifFalse: [ (ZnUnknownScheme scheme: request url scheme) signal ].
	^ self class originOf: request url
]

{ #category : 'private' }
ZnClient >> settleEntity [
	"The fields of a form go in the query of a GET."
	(request entity == sentEntity and: [ self autoResetEntityMethods includes: request method ]) ifTrue: [ request hasEntity ifTrue: [ self resetEntity ] ].
	(request method == #GET and: [ request entity isKindOf: ZnApplicationFormUrlEncodedEntity ]) ifTrue: [
		request entity fields associationsDo: [ :each | self queryAt: each key put: each value ].
		self resetEntity ].
	sentEntity := request entity
]

{ #category : 'private' }
ZnClient >> followFrom: firstOrigin [
	| redirects |
	redirects := 0.
	[ self sendFrom: firstOrigin. self shouldRedirect ] whileTrue: [
		(redirects := redirects + 1) > self maxNumberOfRedirects ifTrue: [
			^ ZnTooManyRedirects signal: 'More than ' , self maxNumberOfRedirects printString , ' redirects' ].
		(response code < 307 and: [ request method == #POST or: [ response code = 303 and: [ request method ~~ #HEAD ] ] ]) ifTrue: [
			self method: #GET; resetEntity ].
		request url: (request url withRelativeReference: response location).
		self checkedOrigin ]
]

{ #category : 'private' }
ZnClient >> shouldRedirect [
	^ self followRedirects and: [
		response isRedirect and: [ response location notNil and: [ (self canResend: request) or: [ response code = 303 ] ] ] ]
]

{ #category : 'private' }
ZnClient >> canResend: aRequest [
	^ aRequest hasEntity not or: [ aRequest entity isStreaming not ]
]

{ #category : 'private' }
ZnClient >> sendFrom: firstOrigin [
	| outgoing |
	outgoing := self outgoingFrom: firstOrigin.
	self sendWithRetries: outgoing.
	(response isAuthenticationRequired and: [ outgoing authorization isNil and: [ self canResend: outgoing ] ]) ifTrue: [
		(self session credentialsForUrl: outgoing url) ifNotEmpty: [ :credentials |
			outgoing setBasicAuthenticationUsername: credentials first username password: credentials first password.
			self sendWithRetries: outgoing ] ]
]

{ #category : 'private' }
ZnClient >> outgoingFrom: firstOrigin [
	| outgoing origin url |
	outgoing := request copy.
	url := outgoing url.
	origin := self class originOf: url.
	#( 'Authorization' 'Cookie' ) do: [ :each | (self maySend: each to: origin) ifFalse: [ outgoing headers removeKey: each ] ].
	url hasUsername ifTrue: [ outgoing setBasicAuthenticationUsername: url username password: url password ].
	(outgoing headers includesKey: 'Host') ifFalse: [ outgoing headers request: url ].
	(outgoing headers includesKey: 'User-Agent') ifFalse: [ outgoing headers at: 'User-Agent' put: (ZnCurrentOptions at: #userAgentString) ].
	(outgoing hasEntity not and: [ #( POST PUT PATCH ) includes: outgoing method ]) ifTrue: [ outgoing headers contentLength: 0 ].
	self isOneShot ifTrue: [ outgoing setConnectionClose ].
	self addCookiesTo: outgoing.
	origin = firstOrigin ifTrue: [ (self optionAt: #prepareRequest ifAbsent: [ nil ]) ifNotNil: [ :block | block value: outgoing ] ].
	^ outgoing
]

{ #category : 'private' }
ZnClient >> maySend: name to: origin [
	| value known |
	value := request headers at: name ifAbsent: [ ^ true ].
	known := secrets at: name ifAbsent: [ nil ].
	(known notNil and: [ known key = value ]) ifFalse: [ known := secrets at: name put: value -> origin ].
	^ known value = origin
]

{ #category : 'private' }
ZnClient >> addCookiesTo: aRequest [
	(self session cookieJar cookiesForUrl: aRequest url) ifNotEmpty: [ :cookies |
		aRequest setCookie: ('; ' join: (aRequest headers allAt: 'Cookie') , (cookies asArray collect: [ :each | each nameValueString ])) ]
]

{ #category : 'private' }
ZnClient >> sendWithRetries: aRequest [
	self numberOfRetries timesRepeat: [
		[ ^ self send: aRequest ] on: NetworkError do: [ :error |
			((self mayRepeat: aRequest) or: [ error isKindOf: ConnectionRefused ]) ifFalse: [ error pass ] ].
		(Delay forSeconds: self retryDelay) wait ].
	self send: aRequest
]

{ #category : 'private' }
ZnClient >> send: aRequest [
	| start |
	start := Processor clock.
	response := link send: aRequest for: self.
	response cookies do: [ :each |
		| cookie |
		cookie := ZnCookie fromString: each for: aRequest url.
		(cookie isInDomain: aRequest url) ifTrue: [ self session cookieJar add: cookie ] ].
	(ZnLogEvent isWanted and: [ (self optionAt: #logLevel ifAbsent: [ 3 ]) > 0 ]) ifTrue: [
		ZnClientTransactionEvent new source: self clientId; request: aRequest; response: response; duration: Processor clock - start // 1000; emit ]
]
