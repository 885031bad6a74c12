"
WebSockets and server-sent events.
"
Class {
	#name : 'HttpPushingTest',
	#superclass : 'HttpTestCase',
	#category : 'Zinc-HTTP-Tests',
	#package : 'Zinc-HTTP-Tests'
}

{ #category : 'fixtures' }
HttpPushingTest >> withEchoDo: aBlock [
	| socket |
	server delegate: (ZnWebSocketDelegate handler: [ :peer | peer runWith: [ :message | peer sendMessage: message ] ]).
	socket := ZnWebSocket to: (server localUrl scheme: #ws; yourself).
	[ aBlock value: socket ] ensure: [ socket close ]
]

{ #category : 'fixtures' }
HttpPushingTest >> assertFrames: bytes closeWith: code [
	self withEchoDo: [ :socket |
		socket stream nextPutAllFlush: bytes.
		self should: [ socket readMessage ] raise: ConnectionClosed.
		self assert: socket closeCode equals: code ]
]

{ #category : 'tests' }
HttpPushingTest >> testMessagesOfEverySizeComeBack [
	self withEchoDo: [ :socket |
		#( '' 'λ' ) , (#( 125 126 65535 65536 ) collect: [ :each | ByteArray new: each withAll: 200 ]) do: [ :each |
			socket ping; sendMessage: each.
			self assert: socket readMessage = each ] ]
]

{ #category : 'tests' }
HttpPushingTest >> testFragmentsAreJoinedAroundAPing [
	self withEchoDo: [ :socket |
		socket stream nextPutAllFlush: #[ 1 129 0 0 0 0 206  137 128 0 0 0 0  128 129 0 0 0 0 187 ].
		self assert: socket readMessage equals: 'λ' ]
]

{ #category : 'tests' }
HttpPushingTest >> testFaultyFramesCloseWithTheirCodes [
	self assertFrames: #[ 129 1 65 ] closeWith: 1002.
	self assertFrames: #[ 128 128 0 0 0 0 ] closeWith: 1002.
	self assertFrames: #[ 193 128 0 0 0 0 ] closeWith: 1002.
	self assertFrames: #[ 129 129 0 0 0 0 255 ] closeWith: 1007.
	self assertFrames: #[ 130 255 127 0 0 0 0 0 0 0 ] closeWith: 1009
]

{ #category : 'tests' }
HttpPushingTest >> testStoppingTheServerEndsAWebSocket [
	self withEchoDo: [ :socket |
		server stop.
		self should: [ socket readMessage ] raise: ConnectionClosed.
		self deny: socket isConnected ]
]

{ #category : 'tests' }
HttpPushingTest >> testOnlyAnUpgradeOpensOne [
	self should: [ ZnWebSocket to: server localUrl ] raise: ZnWebSocketFailed.
	self withEchoDo: [ :socket | self assert: (client get; response) code equals: 400 ]
]

{ #category : 'tests' }
HttpPushingTest >> testEventsArriveOneByOne [
	| seen events |
	seen := Semaphore new.
	events := OrderedCollection new.
	server onRequestRespond: [ :request |
		ZnResponse events: [ :out |
			out ping; send: 'λ' , String cr , 'id: 3'.
			seen wait.
			out send: ((ZnServerSentEvent type: 'end' data: '') id: '2'; yourself) ] ].
	client eventsDo: [ :each | events add: { each type. each data. each id }. seen signal ].
	self assert: events asArray equals: { { 'message'. 'λ' , String lf , 'id: 3'. nil }. #( 'end' '' '2' ) }
]
