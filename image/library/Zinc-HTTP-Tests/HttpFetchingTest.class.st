"
The client: redirects, credentials, cookies, proxies and odd servers.
"
Class {
	#name : 'HttpFetchingTest',
	#superclass : 'HttpTestCase',
	#category : 'Zinc-HTTP-Tests',
	#package : 'Zinc-HTTP-Tests'
}

{ #category : 'tests' }
HttpFetchingTest >> testCredentialsStayWithTheirOrigin [
	| other |
	other := self newServer.
	[
		other onRequestRespond: [ :request | ZnResponse ok: (ZnEntity text: { request authorization. request cookies size } printString) ].
		server onRequestRespond: [ :request |
			request authorization ifNil: [ ZnResponse unauthorized ] ifNotNil: [ ZnResponse redirect: other localUrl ] ].
		client username: 'ada' password: 'secret'; headerAt: 'Cookie' put: 'a=b'.
		self assert: client get equals: '#(nil 0)'.
		self assert: (client get: other localUrl) equals: '#(nil 0)'.
		self assert: (client get: server localUrl) equals: '#(nil 0)' ] ensure: [ other stop ]
]

{ #category : 'tests' }
HttpFetchingTest >> testARedirectKeepsOrDropsTheBody [
	server onRequestRespond: [ :request |
		request uri isSlash
			ifTrue: [ ZnResponse ok: (ZnEntity text: request method , ' ' , request contents asString) ]
			ifFalse: [ (ZnResponse redirect: '/') statusLine: (ZnStatusLine code: request uri path asInteger); yourself ] ].
	self assert: (client post: '/303' contents: 'x') equals: 'GET nil'.
	self assert: (client post: '/308' contents: 'x') equals: 'POST x'
]

{ #category : 'tests' }
HttpFetchingTest >> testRedirectsEndAndStayOnTheWeb [
	server onRequestRespond: [ :request | ZnResponse redirect: '/' ].
	self should: [ client get ] raise: ZnTooManyRedirects.
	server onRequestRespond: [ :request | ZnResponse redirect: 'file://localhost/nothing' ].
	self should: [ client get ] raise: ZnUnknownScheme
]

{ #category : 'tests' }
HttpFetchingTest >> testCookiesHaveScopes [
	| jar names |
	jar := ZnCookieJar new.
	#( 'host=1' 'wide=1; Domain=a.test' 'deep=1; Path=/p' 'safe=1; Secure' 'gone=1' 'gone=; Max-Age=0' 'top=1; Domain=test' )
		do: [ :each | jar add: (ZnCookie fromString: each for: 'https://a.test/' asZnUrl) ].
	names := [ :url | (jar cookiesForUrl: url asZnUrl) asArray collect: [ :each | each name ] ].
	self assert: (names value: 'https://a.test/p/q') equals: #( 'host' 'wide' 'deep' 'safe' ).
	self assert: (names value: 'http://a.test/pq') equals: #( 'host' 'wide' ).
	self assert: (names value: 'http://b.a.test/') equals: #( 'wide' ).
	self assertEmpty: (names value: 'http://ba.test/')
]

{ #category : 'tests' }
HttpFetchingTest >> testABodyMayEndWithTheConnection [
	self withRawAnswer: 'HTTP/1.1 103 Early Hints||HTTP/1.1 200 OK|Content-Type: text/plain||all' do: [ :url |
		self assert: (client get: url) equals: 'all' ]
]

{ #category : 'tests' }
HttpFetchingTest >> testATrailerIsKeptIfItIsSound [
	self withRawAnswer: 'HTTP/1.1 200 OK|Transfer-Encoding: chunked||0|Sum: 1||' do: [ :url |
		self assert: ((client get: url; response) headers at: 'Sum') equals: '1' ].
	self withRawAnswer: 'HTTP/1.1 200 OK|Transfer-Encoding: chunked||0|no name||' do: [ :url |
		self should: [ client get: url ] raise: ZnParseError ]
]

{ #category : 'tests' }
HttpFetchingTest >> testAShortBodyIsAnError [
	#( 'Content-Length: 9||short' 'Transfer-Encoding: chunked||5|short|' ) do: [ :each |
		self withRawAnswer: 'HTTP/1.1 200 OK|' , each do: [ :url | self should: [ client get: url ] raise: ConnectionClosed ] ]
]

{ #category : 'tests' }
HttpFetchingTest >> testAProxyGetsTheWholeUrl [
	self withRawAnswer: 'HTTP/1.1 204 No Content||' do: [ :url :head |
		client proxy: (url asZnUrl username: 'a'; password: 'b'; yourself); get: 'http://localhost:1/x?y=z#f'.
		self assert: head value lines first equals: 'GET http://localhost:1/x?y=z HTTP/1.1'.
		self assert: (head value lines includes: 'Proxy-Authorization: Basic YTpi') ]
]

{ #category : 'tests' }
HttpFetchingTest >> testAProxyIsAskedForATunnel [
	self withRawAnswer: 'HTTP/1.1 403 Forbidden||' do: [ :url :head |
		self should: [ client proxy: url; username: 'a' password: 'b'; get: 'https://localhost:1/x' ] raise: NetworkError.
		self assert: head value lines first equals: 'CONNECT localhost:1 HTTP/1.1'.
		self deny: (head value includesSubstring: 'Authorization') ]
]

{ #category : 'tests' }
HttpFetchingTest >> testAConnectionThatWasClosedIsReplaced [
	server timeout: 0.2.
	client get.
	[ client isConnected ] whileTrue: [ 5 milliSeconds wait ].
	self assert: (client post: '/again' contents: 'x') equals: '/again'
]

{ #category : 'tests' }
HttpFetchingTest >> testFailuresReachIfFail [
	server onRequestRespond: [ :request | ZnResponse notFound: request uri ].
	self assert: (client enforceHttpSuccess; ifFail: [ :error | error response code ]; get) equals: 404
]

{ #category : 'tests' }
HttpFetchingTest >> testJson [
	server onRequestRespond: [ :request | ZnResponse ok: request entity ].
	self assert: (client forJsonREST; contents: #( 1 'λ' ); post) equals: #( 1 'λ' )
]

{ #category : 'tests' }
HttpFetchingTest >> testDatesInAllThreeForms [
	#( 'Sat, 03 Feb 2001 04:05:06 GMT' 'Saturday, 03-Feb-01 04:05:06 GMT' 'Sat Feb  3 04:05:06 2001' ) do: [ :each |
		self assert: (ZnUtils httpDate: (ZnUtils parseHttpDate: each)) equals: 'Sat, 03 Feb 2001 04:05:06 GMT' ].
	self should: [ ZnUtils parseHttpDate: 'soon' ] raise: ZnParseError
]

{ #category : 'tests' }
HttpFetchingTest >> testAHeaderIsNotRepeated [
	| headers |
	headers := ZnHeaders new at: 'Vary' add: 'a'; at: 'vary' add: #( 'b' 'a' ); yourself.
	self assert: (headers at: 'Vary') equals: #( 'a' 'b' )
]
