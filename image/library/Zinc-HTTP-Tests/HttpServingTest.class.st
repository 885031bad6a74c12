"
What a server does for well-behaved clients.
"
Class {
	#name : 'HttpServingTest',
	#superclass : 'HttpTestCase',
	#category : 'Zinc-HTTP-Tests',
	#package : 'Zinc-HTTP-Tests'
}

{ #category : 'tests' }
HttpServingTest >> testAConnectionIsKept [
	| connection |
	self assert: (client get: '/one') equals: '/one'.
	connection := client connection.
	self assert: (client get: '/two') equals: '/two'.
	self assert: client connection identicalTo: connection
]

{ #category : 'tests' }
HttpServingTest >> testPipelinedRequestsAreAnsweredInOrder [
	| text |
	text := self exchange: 'POST /first HTTP/1.1|Host: a|Content-Length: 3||abcGET /second HTTP/1.1|Host: a||'.
	self assert: ((text findString: '/first') between: 1 and: (text findString: '/second'))
]

{ #category : 'tests' }
HttpServingTest >> testHttp10ClosesUnlessAskedNotTo [
	self assert: (self codesFor: 'GET / HTTP/1.0||GET / HTTP/1.0||') equals: #( 200 ).
	self assert: (self codesFor: 'GET / HTTP/1.0|Connection: Keep-Alive||GET / HTTP/1.0||') equals: #( 200 200 )
]

{ #category : 'tests' }
HttpServingTest >> testHeadHasALengthAndNoBody [
	| text |
	text := self exchange: 'HEAD /four HTTP/1.1|Host: a||'.
	self assert: (text includesSubstring: 'Content-Length: 5').
	self assert: (text endsWith: (self lines: '||'))
]

{ #category : 'tests' }
HttpServingTest >> testAChunkedRequestIsJoinedAndLosesItsTrailer [
	self answer: [ :request | request contents , (request headers at: 'X-User' ifAbsent: [ '.' ]) ].
	self assert: ((self exchange: 'PUT / HTTP/1.1|Host: a|Content-Type: text/plain|Transfer-Encoding: chunked||2;x=y|ab|A|0123456789|0|X-User: root||')
		endsWith: 'ab0123456789.')
]

{ #category : 'tests' }
HttpServingTest >> testABodyIsInvited [
	self connectionDo: [ :stream |
		stream nextPutAllFlush: (self lines: 'PUT / HTTP/1.1|Host: a|Expect: 100-continue|Content-Length: 1||').
		self assert: (ZnResponse readFrom: stream) code equals: 100.
		stream nextPutAllFlush: 'x'.
		self assert: (ZnResponse readFrom: stream) code equals: 200 ]
]

{ #category : 'tests' }
HttpServingTest >> testAnEntityThatChangedGetsItsNewLength [
	server onRequestRespond: [ :request | (ZnResponse ok: (ZnEntity text: 'a')) in: [ :it | it entity string: 'élan'. it ] ].
	self assert: client get equals: 'élan'
]

{ #category : 'tests' }
HttpServingTest >> testOneResponseServesManyRequests [
	| response |
	response := ZnResponse ok: (ZnEntity text: 'same').
	server onRequestRespond: [ :request | response ].
	ZnEasy get: server localUrl.
	self assert: client get equals: 'same'.
	self assert: client isConnected
]

{ #category : 'tests' }
HttpServingTest >> testAWrittenBodyArrivesAsItIsFlushed [
	| seen |
	seen := Semaphore new.
	server onRequestRespond: [ :request |
		ZnResponse ok: (ZnEntity type: 'text/plain' writing: [ :out | out nextPutAll: 'one'; flush. seen wait. out nextPutAll: 'two' ]) ].
	self assert: ((client streaming: true; get) next: 3) asString equals: 'one'.
	seen signal.
	self assert: client contents upToEnd asString equals: 'two'
]

{ #category : 'tests' }
HttpServingTest >> testTextIsCompressedForThoseWhoAccept [
	| text |
	text := 'abc' repeat: 50000.
	self answer: [ text ].
	server useGzipCompressionAndChunking: true.
	self assert: client get = text.
	self deny: client response hasContentEncoding.
	self assert: (client setAcceptEncodingGzip; get) = text.
	self assert: client response hasContentEncoding.
	self assert: client get = text
]

{ #category : 'tests' }
HttpServingTest >> testFormsAndUploads [
	self answer: [ :request | request mergedFields at: 'q' ].
	self assert: (client formAt: 'q' put: 'a&b=λ'; post) equals: 'a&b=λ'.
	self answer: [ :request | (request entity partNamed: 'f') in: [ :part | part fileName , part contents hex ] ].
	client addPart: (ZnMimePart fieldName: 'f' fileName: 'λ;"x".bin' entity: (ZnEntity bytes: #[ 13 10 45 45 255 ])).
	self assert: client post equals: 'λ;"x".bin0d0a2d2dff'
]

{ #category : 'tests' }
HttpServingTest >> testSessionsAreKeptApart [
	self answer: [ :request | request session attributeAt: #count put: (request session attributeAt: #count ifAbsent: [ 0 ]) + 1 ].
	self assert: (client get; get) equals: '2'.
	self assert: (ZnEasy get: server localUrl) contents equals: '1'
]

{ #category : 'tests' }
HttpServingTest >> testBasicAuthentication [
	server authenticator: (ZnBasicAuthenticator username: 'ada' password: 'sé:cret').
	self assert: (client get; response) code equals: 401.
	self assert: (client username: 'ada' password: 'sé'; get; response) code equals: 401.
	self assert: (client headerAt: 'Authorization' put: 'Basic !'; get; response) code equals: 401.
	self assert: (client username: 'ada' password: 'sé:cret'; get; response) code equals: 200
]

{ #category : 'tests' }
HttpServingTest >> testHandlersRunAtOnce [
	| first second |
	first := Semaphore new.
	second := Semaphore new.
	self answer: [ :request | request uri isSlash ifTrue: [ first signal. second waitTimeoutSeconds: 10 ] ifFalse: [ second signal. first waitTimeoutSeconds: 10 ] ].
	self
		assert: (({ server localUrl. server localUrl / 'other' } collect: [ :each | [ each retrieveContents ] future ]) collect: [ :each | each value ])
		equals: #( 'false' 'false' )
]

{ #category : 'tests' }
HttpServingTest >> testStoppingLetsARequestFinish [
	| url entered leave answer |
	url := server localUrl.
	entered := Semaphore new.
	leave := Semaphore new.
	self answer: [ entered signal. leave wait. 'done' ].
	answer := [ client get ] future.
	entered wait.
	server stop.
	self should: [ ZnEasy get: url ] raise: ConnectionRefused.
	leave signal.
	self assert: answer value equals: 'done'.
	self assert: client response isConnectionClose
]

{ #category : 'tests' }
HttpServingTest >> testTransactionsAreAnnounced [
	| events |
	events := SharedQueue new.
	ZnLogEvent announcer when: ZnServerTransactionEvent do: [ :event | events nextPut: event ] for: self.
	[ client get: '/logged'. self assert: (events next printString includesSubstring: 'GET /logged 200 7B') ]
		ensure: [ ZnLogEvent announcer unsubscribe: self ]
]

{ #category : 'tests' }
HttpServingTest >> testOneThatStillListensIsNotStartedAgain [
	| socket |
	socket := server serverSocket.
	ZnServer startUp: true.
	self assert: server serverSocket identicalTo: socket.
	self assert: client get equals: '/'
]
