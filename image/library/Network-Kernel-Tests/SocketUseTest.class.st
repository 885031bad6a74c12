"
Connections, datagrams, and processes that wait for them.
"
Class {
	#name : 'SocketUseTest',
	#superclass : 'LoopbackTestCase',
	#category : 'Network-Kernel-Tests',
	#package : 'Network-Kernel-Tests'
}

{ #category : 'tests' }
SocketUseTest >> testBothEndsTalk [
	self withPairDo: [ :client :server |
		client sendData: 'ping'.
		self assert: server receiveData equals: 'ping'.
		server sendData: #[ 112 111 ].
		self assert: client receiveData equals: 'po'.
		self assert: server remotePort equals: client localPort.
		self assert: client remoteAddress printString equals: '127.0.0.1' ]
]

{ #category : 'tests' }
SocketUseTest >> testDataBeforeTheEndIsStillReceived [
	self withPairDo: [ :client :server |
		client sendData: 'last'; close.
		self assert: server receiveData equals: 'last'.
		self should: [ server receiveData ] raise: ConnectionClosed.
		self assert: server isOtherEndClosed.
		server sendData: 'reply'.
		self assert: client receiveData equals: 'reply' ]
]

{ #category : 'tests' }
SocketUseTest >> testALargeSendWaitsForTheReader [
	| bytes |
	bytes := ByteArray new: 12000000 withAll: 7.
	self withPairDo: [ :client :server |
		self waiting: [ client sendData: bytes; close ].
		self assert: (ZdcSocketStream on: server) upToEnd = bytes ]
]

{ #category : 'tests' }
SocketUseTest >> testARefusalNamesThePort [
	| listener port |
	listener := self listener.
	port := listener localPort.
	listener destroy.
	self
		should: [ Socket newTCP connectToHostNamed: 'localhost' port: port ]
		raise: ConnectionRefused
		withExceptionDo: [ :error | self assert: error port equals: port ]
]

{ #category : 'tests' }
SocketUseTest >> testAPortInUseIsAnError [
	| taken |
	taken := self listener.
	self should: [ (sockets add: Socket newTCP) listenOn: taken localPort backlogSize: 1 interface: taken localAddress ] raise: NetworkError
]

{ #category : 'tests' }
SocketUseTest >> testBadArgumentsAreErrors [
	self should: [ Socket newTCP connectTo: #[ 127 0 0 1 ] port: 65536 ] raise: NetworkError.
	self should: [ Socket newTCP connectTo: #[ 127 0 0 ] port: 1 ] raise: NetworkError.
	self should: [ Socket newTCP sendData: 'x' ] raise: ConnectionClosed.
	self should: [ self listener setOption: 'SO_NOTHING' value: 1 ] raise: NetworkError
]

{ #category : 'tests' }
SocketUseTest >> testWaitsTimeOut [
	self assert: (self listener waitForAcceptFor: 0.01) isNil.
	self withPairDo: [ :client :server | self should: [ server waitForDataFor: 0.01 ] raise: ConnectionTimedOut ]
]

{ #category : 'tests' }
SocketUseTest >> testTerminationReachesAWaiter [
	| isCleaned |
	isCleaned := false.
	self withPairDo: [ :client :server |
		(self waiting: [ [ server receiveData ] ensure: [ isCleaned := true ] ]) terminate.
		self assert: isCleaned.
		client sendData: 'later'.
		self assert: server receiveData equals: 'later' ]
]

{ #category : 'tests' }
SocketUseTest >> testATimeLimitReachesAWaiter [
	self withPairDo: [ :client :server |
		self assert: ([ server receiveData ] valueWithin: 10 milliSeconds onTimeout: [ #late ]) equals: #late ]
]

{ #category : 'tests' }
SocketUseTest >> testASuspendedWaiterMissesNothing [
	| queue process |
	queue := SharedQueue new.
	self withPairDo: [ :client :server |
		process := self waiting: [ queue nextPut: server receiveData ].
		process suspend.
		client sendData: 'meanwhile'.
		process resume.
		self assert: queue next equals: 'meanwhile' ]
]

{ #category : 'tests' }
SocketUseTest >> testDestroyingWakesEveryWaiter [
	| queue listener |
	queue := SharedQueue new.
	listener := self listener.
	2 timesRepeat: [ self waiting: [ queue nextPut: (listener waitForAcceptFor: nil ifClosed: [ #closed ] ifTimedOut: [ #late ]) ] ].
	listener destroy.
	self assert: { queue next. queue next } equals: #( closed closed )
]

{ #category : 'tests' }
SocketUseTest >> testAWaiterIsWokenWhileEveryCoreIsBusy [
	| done spinners |
	done := Semaphore new.
	self withPairDo: [ :client :server |
		self waiting: [ server receiveData. done signal ].
		spinners := (1 to: Processor cores) collect: [ :each | [ [ ] repeat ] forkAt: Processor userBackgroundPriority ].
		[
			10 milliSeconds wait.
			client sendData: 'x'.
			self deny: (done waitTimeoutSeconds: 10) ] ensure: [ spinners do: [ :each | each terminate ] ] ]
]

{ #category : 'tests' }
SocketUseTest >> testSteadyInputStarvesNoOtherProcess [
	| talkers |
	talkers := (1 to: 16 * Processor cores) asArray flatCollect: [ :each |
		self withPairDo: [ :client :server |
			client sendData: 'x'.
			{ client. server } collect: [ :end | [ [ | text | text := end receiveData. (1 to: 30000) sum. end sendData: text ] repeat ] fork ] ] ].
	[ self assert: ((1 to: 4) sum: [ :each | [ each ] future value ]) equals: 10 ]
		ensure: [ talkers do: [ :each | each terminate ] ]
]

{ #category : 'tests' }
SocketUseTest >> testManyConversationsAtOnce [
	| sums |
	sums := (1 to: 20) collect: [ :each |
		self withPairDo: [ :client :server |
			[ 50 timesRepeat: [ server sendData: server receiveData ] ] fork.
			[ (1 to: 50) sum: [ :number | client sendData: number printString. client receiveData asInteger ] ] future ] ].
	self assert: (sums collect: [ :each | each value ]) asSet asArray equals: #( 1275 )
]

{ #category : 'tests' }
SocketUseTest >> testDatagramsKeepTheirSendersAndBounds [
	| one other buffer result |
	one := sockets add: (Socket newUDP bindTo: NetNameResolver loopBackAddress port: 0).
	other := sockets add: (Socket newUDP bindTo: NetNameResolver loopBackAddress port: 0).
	#( 'abcdef' 'gh' ) do: [ :each | one sendUDPData: each toHost: other localAddress port: other localPort ].
	buffer := String new: 4.
	result := other waitForDataFor: 10; receiveUDPDataInto: buffer.
	self assert: result equals: { 4. one localAddress. one localPort. true }.
	self assert: (other receiveDataInto: buffer fromHost: one localAddress port: one localPort) equals: 2.
	self assert: buffer equals: 'ghcd'
]

{ #category : 'tests' }
SocketUseTest >> testUnixSockets [
	| file listener |
	file := FileLocator temp / ('weft-' , UUID new asString).
	listener := sockets add: (Socket new listenOnPath: file fullName backlogSize: 1).
	[
		(sockets add: Socket new) connectToPath: file fullName; sendData: 'near'.
		self assert: (sockets add: (listener waitForAcceptFor: 10)) receiveData equals: 'near' ] ensure: [ file delete ]
]

{ #category : 'tests' }
SocketUseTest >> testIPv6 [
	| listener |
	listener := sockets add: Socket newTCP.
	[ listener listenOn: 0 backlogSize: 1 interface: (NetNameResolver addressFromString: '::1') ]
		on: NetworkError
		do: [ ^ self skip: 'This host has no IPv6' ].
	(sockets add: Socket newTCP) connectToHostNamed: '[::1]' port: listener localPort.
	self assert: (sockets add: (listener waitForAcceptFor: 10)) remoteAddress printString equals: '::1'
]

{ #category : 'tests' }
SocketUseTest >> testAForgottenSocketIsClosed [
	| listener server |
	listener := self listener.
	[ Socket newTCP connectTo: listener localAddress port: listener localPort. nil ] future value.
	server := sockets add: (listener waitForAcceptFor: 10).
	Smalltalk garbageCollect.
	self assert: (server waitForDisconnectionFor: 10)
]

{ #category : 'tests' }
SocketUseTest >> testAddressesAreReadAndPrinted [
	self assert: (NetNameResolver addressForName: '10.1.2.3') equals: #[ 10 1 2 3 ].
	self assert: (NetNameResolver addressFromString: '0:0:0:0:0:0:0:1') printString equals: '::1'.
	self assert: (NetNameResolver addressFromString: '1.2.3.256') isNil.
	self assert: (NetNameResolver addressForName: 'localhost') isLoopback.
	self assert: #[ 172 31 0 1 ] asSocketAddress isPrivateAddress
]
