"
What a server does with requests that are faulty, too large or too slow, and with handlers that fail.
"
Class {
	#name : 'HttpStrangerTest',
	#superclass : 'HttpTestCase',
	#category : 'Zinc-HTTP-Tests',
	#package : 'Zinc-HTTP-Tests'
}

{ #category : 'tests' }
HttpStrangerTest >> testAmbiguousLengthsAreRefusedAndEndTheConnection [
	#( 'Content-Length: 1|Content-Length: 1||x' 'Content-Length: 1, 1||x' 'Content-Length: +1||x' 'Content-Length: -1||'
		'Content-Length : 1||x' 'Content-Length: 5|Transfer-Encoding: chunked||0||' 'Transfer-Encoding: gzip, chunked||0||'
		'Transfer-Encoding: chunked|Transfer-Encoding: chunked||0||' 'Transfer-Encoding:| chunked||0||'
		'Transfer-Encoding: chunked||0x1|x|0||' 'Transfer-Encoding: chunked||1|xy|0||' 'Transfer-Encoding: chunked||-1||'
		'Transfer-Encoding: chunked||10000000000000001|x|0||' ) do: [ :each |
		self assert: each -> (self codesFor: 'POST / HTTP/1.1|Host: a|' , each , 'GET / HTTP/1.1|Host: a||') equals: each -> #( 400 ) ].
	self assert: (self codesFor: 'POST / HTTP/1.0|Transfer-Encoding: chunked||0||') equals: #( 400 ).
	self assert: (self codesFor: 'POST / HTTP/1.1|Host: a|Transfer-Encoding: chunked||1' , String lf , 'x|0||') equals: #( 400 )
]

{ #category : 'tests' }
HttpStrangerTest >> testFaultyHeadsAreRefused [
	#( 'GET / HTTP/1.1||' 'GET / HTTP/1.1|Host: a|Host: b||' 'FETCH / HTTP/1.1|Host: a||' 'GET / HTTP/2.0|Host: a||'
		'GET /%zz HTTP/1.1|Host: a||' 'GET /?a=%ff HTTP/1.1|Host: a||' 'nonsense||' 'PUT / HTTP/1.1|Host: a|Content-Length: 9||short' )
		do: [ :each | self assert: each -> (self codesFor: each) equals: each -> #( 400 ) ]
]

{ #category : 'tests' }
HttpStrangerTest >> testLargeHeadsAreRefused [
	{ 'GET /' , ('x' repeat: 8192) , ' HTTP/1.1|Host: a||'.
	'GET / HTTP/1.1|Host: a|' , ('A: b|' repeat: 256) , '|'.
	'GET / HTTP/1.1|Host: a|' , ('A: ' , ('b' repeat: 8000) , '|' repeat: 5) , '|' }
		do: [ :each | self assert: (self codesFor: each) equals: #( 400 ) ].
	self assert: (self codesFor: 'GET /' , ('x' repeat: 8000) , ' HTTP/1.1|Host: a|' , ('A: b|' repeat: 255) , '|') equals: #( 200 )
]

{ #category : 'tests' }
HttpStrangerTest >> testWhatIsTooLargeIsRefusedBeforeItEnds [
	server maximumEntitySize: 100.
	{ 'x' repeat: 40000.
	'PUT / HTTP/1.1|Host: a|Expect: 100-continue|Content-Length: 101||'.
	'PUT / HTTP/1.1|Host: a|Transfer-Encoding: chunked||FFFF|' , ('x' repeat: 101) } do: [ :each |
		self connectionDo: [ :stream |
			stream timeout: 10; nextPutAllFlush: (self lines: each).
			self assert: (ZnResponse readFrom: stream) code equals: 400 ] ]
]

{ #category : 'tests' }
HttpStrangerTest >> testTheLimitHoldsAfterDecompression [
	| compress |
	compress := [ :size | (GZipWriteStream on: ByteArray new) nextPutAll: (ByteArray new: size); contents ].
	server maximumEntitySize: 10000.
	self answer: [ :request | request contents size ].
	client headerAt: 'Content-Encoding' put: 'gzip'.
	self assert: (client contents: (compress value: 10000); post) equals: '10000'.
	self assert: ((client contents: (compress value: 1000000); post) includesSubstring: 'ZnEntityTooLarge')
]

{ #category : 'tests' }
HttpStrangerTest >> testFormsHaveFewFields [
	| post |
	post := [ :text | client entity: (ZnEntity with: text type: 'application/x-www-form-urlencoded'); post; response ].
	self assert: (post value: ('&' join: (1 to: 256))) code equals: 200.
	self assert: (post value: ('&' join: (1 to: 257))) code equals: 400.
	self assert: (post value: ('a=&' repeat: 5000)) code equals: 400
]

{ #category : 'tests' }
HttpStrangerTest >> testASlowRequestIsRefused [
	server requestTimeout: 0.05.
	self connectionDo: [ :stream |
		stream nextPutAllFlush: 'GET / HT'.
		self assert: (ZnResponse readFrom: stream) code equals: 408 ]
]

{ #category : 'tests' }
HttpStrangerTest >> testASilentPeerIsDropped [
	server timeout: 0.05.
	self connectionDo: [ :stream | self assert: stream upToEnd equals: '' ]
]

{ #category : 'tests' }
HttpStrangerTest >> testAPeerThatDoesNotReadIsDropped [
	| ended |
	ended := Semaphore new.
	server timeout: 0.2; onRequestRespond: [ :request |
		ZnResponse ok: (ZnEntity type: 'text/plain' writing: [ :out | [ [ out nextPutAll: (ByteArray new: 100000) ] repeat ] ensure: [ ended signal ] ]) ].
	self connectionDo: [ :stream |
		stream nextPutAllFlush: (self lines: 'GET / HTTP/1.1|Host: a||').
		self deny: (ended waitTimeoutSeconds: 10) ]
]

{ #category : 'tests' }
HttpStrangerTest >> testTooManyConnectionsAreRefused [
	server maximumNumberOfConcurrentConnections: 1.
	client get.
	self assert: (ZnEasy get: server localUrl) code equals: 503.
	self assert: client get equals: '/'
]

{ #category : 'tests' }
HttpStrangerTest >> testAnUnreadBodyIsNoRequest [
	server reader: [ :stream | ZnRequest readStreamingFrom: stream ].
	self assert: (self codesFor: 'PUT / HTTP/1.1|Host: a|Content-Length: 27||GET / HTTP/1.1|Host: a||') equals: #( 200 )
]

{ #category : 'tests' }
HttpStrangerTest >> testALineBreakStartsNoHeader [
	server onRequestRespond: [ :request | ZnResponse redirect: (request uri queryAt: 'to') ].
	client dontFollowRedirects; queryAt: 'to' put: (self lines: '/|Set-Cookie: a=b'); get.
	self assert: client response code equals: 500.
	self assertEmpty: client response cookies.
	self should: [ client headerAt: 'A' put: 'b' , String lf , 'C: d'; get ] raise: Error
]

{ #category : 'tests' }
HttpStrangerTest >> testErrorPagesEscapeTheRequest [
	self answer: [ :request | self error: request uri path ].
	self assert: ((client get: '/%3Cscript%3E') includesSubstring: '&lt;script').
	self deny: (client contents includes: $<)
]

{ #category : 'tests' }
HttpStrangerTest >> testAnErrorIsA500WithNoTrace [
	self answer: [ 1 / 0 ].
	self assert: (client get; response) code equals: 500.
	self assert: client contents lines size equals: 1.
	server onRequestRespond: [ :request | #nonsense ].
	self assert: (client get; response) code equals: 500
]

{ #category : 'tests' }
HttpStrangerTest >> testABodyThatFailsHalfWayIsNotTakenForWhole [
	server onRequestRespond: [ :request | ZnResponse ok: (ZnEntity type: 'text/plain' writing: [ :out | out nextPutAll: 'half'; flush. 1 / 0 ]) ].
	self should: [ client get ] raise: ConnectionClosed
]

{ #category : 'tests' }
HttpStrangerTest >> testTheRemoteAddressCannotBeForged [
	self answer: [ :request | request headers at: ZnConstants remoteAddressHeader ].
	self assert: (client headerAt: ZnConstants remoteAddressHeader put: '10.0.0.1'; get) equals: '127.0.0.1'
]

{ #category : 'tests' }
HttpStrangerTest >> testTwoSlashesNameNoHost [
	self answer: [ :request | request uri host ].
	self assert: ((self exchange: 'GET //elsewhere/x HTTP/1.1|Host: a||') endsWith: 'nil')
]
