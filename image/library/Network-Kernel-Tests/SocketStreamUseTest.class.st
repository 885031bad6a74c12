"
Buffered reading and writing of connections.
"
Class {
	#name : 'SocketStreamUseTest',
	#superclass : 'LoopbackTestCase',
	#category : 'Network-Kernel-Tests',
	#package : 'Network-Kernel-Tests'
}

{ #category : 'tests' }
SocketStreamUseTest >> testADelimiterMayComeInPieces [
	self withPairDo: [ :client :server |
		| in line |
		in := SocketStream on: server.
		client sendData: 'one' , String cr.
		line := [ in nextLine ] future.
		10 milliSeconds wait.
		client sendData: String lf , 'two;3'.
		self assert: line value equals: 'one'.
		self assert: (in upTo: $;) equals: 'two'.
		self deny: (in peekFor: $4).
		self assert: in next equals: $3 ]
]

{ #category : 'tests' }
SocketStreamUseTest >> testTheEndSignalsUnlessToldNotTo [
	self withPairDo: [ :client :server |
		| in |
		(SocketStream on: client) nextPutAll: 'ab'; close.
		in := SocketStream on: server.
		self assert: (in peek: 5) equals: 'ab'.
		in shouldSignal: false.
		self assert: (in next: 5) equals: 'ab'.
		self assert: in next isNil.
		in shouldSignal: true.
		self should: [ in next ] raise: ConnectionClosed ]
]

{ #category : 'tests' }
SocketStreamUseTest >> testBytesAreHeldUntilFlushed [
	self withPairDo: [ :client :server |
		| out |
		out := ZdcSocketStream on: client.
		out nextPut: 1; nextPutAll: #[ 2 3 ]; next: 1 putAll: #[ 9 4 9 ] startingAt: 2.
		self deny: server dataAvailable.
		out flush.
		self assert: ((ZdcSocketStream on: server) next: 4) equals: #[ 1 2 3 4 ] ]
]

{ #category : 'tests' }
SocketStreamUseTest >> testWideTextIsRefused [
	self withPairDo: [ :client :server |
		self should: [ (SocketStream on: client) nextPutAll: (Character value: 955) asString ] raise: Error ]
]

{ #category : 'tests' }
SocketStreamUseTest >> testATrickleMeetsTheDeadline [
	self withPairDo: [ :client :server |
		| in trickle |
		in := ZdcSocketStream on: server.
		in noTimeout; finishReadingWithin: 0.05 bytesPerSecond: 100000.
		trickle := [ [ client sendData: 'x'. 5 milliSeconds wait ] repeat ] fork.
		[ self should: [ in upToEnd ] raise: ConnectionTimedOut ] ensure: [ trickle terminate ] ]
]

{ #category : 'tests' }
SocketStreamUseTest >> testPlainTextIsNoHandshake [
	self withPairDo: [ :client :server |
		server sendData: 'HTTP/1.1 400 Bad Request' , String crlf.
		self should: [ (ZdcSecureSocketStream on: client) connect ] raise: TLSError.
		self deny: client isValid ]
]
