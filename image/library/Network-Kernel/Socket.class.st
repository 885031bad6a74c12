"
A TCP, UDP or Unix socket. A process that waits for me holds no thread, and destroying me wakes it. Times are in seconds, and nil is no limit. One process may send while another receives.

state is #unconnected, #connecting, #connected, #thisEndClosed, #listening, #listeningOnce or #destroyed. The system's socket is made when the first address shows its family, so options are kept until then. A deadline is a time on the scheduler's clock, or nil.
"
Class {
	#name : 'Socket',
	#superclass : 'Object',
	#instVars : [
		'handle',
		'isDatagram',
		'state',
		'family',
		'options',
		'peer',
		'hostName',
		'isSecure',
		'isFinalized'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'instance creation' }
Socket class >> newTCP [
	^ self new
]

{ #category : 'instance creation' }
Socket class >> newUDP [
	^ self new beForDatagrams
]

{ #category : 'instance creation' }
Socket class >> acceptFrom: aSocket [
	^ aSocket accept
]

{ #category : 'instance creation' }
Socket class >> connectedToHostNamed: aString port: port timeout: seconds [
	^ self newTCP connectToHostNamed: aString port: port timeout: seconds
]

{ #category : 'constants' }
Socket class >> standardTimeout [
	^ 45
]

{ #category : 'constants' }
Socket class >> wildcardAddress [
	^ SocketAddress zero
]

{ #category : 'constants' }
Socket class >> wildcardPort [
	^ 0
]

{ #category : 'constants' }
Socket class >> initializeNetwork [
	"The network needs no starting."
]

{ #category : 'constants' }
Socket class >> deadlineIn: seconds [
	^ seconds ifNotNil: [ ProcessorScheduler current clock + (seconds * 1000000) ceiling ]
]

{ #category : 'initialization' }
Socket >> initialize [
	state := #unconnected.
	options := #( ).
	isDatagram := isSecure := isFinalized := false
]

{ #category : 'connecting' }
Socket >> connectTo: host port: port [
	self connectTo: host port: port waitForConnectionFor: self class standardTimeout
]

{ #category : 'connecting' }
Socket >> connectTo: host port: port waitForConnectionFor: seconds [
	self connectNonBlockingTo: host port: port; waitForConnectionFor: seconds
]

{ #category : 'connecting' }
Socket >> connectNonBlockingTo: host port: port [
	state == #unconnected ifFalse: [ ^ NetworkError signal: 'The socket is already in use' ].
	self openFor: host.
	peer := { host. port }.
	self checkConnecting: (SocketDescriptor connect: handle to: host port: port).
	state := #connecting
]

{ #category : 'connecting' }
Socket >> connectToHostNamed: aString port: port [
	self connectToHostNamed: aString port: port timeout: self class standardTimeout
]

{ #category : 'connecting' }
Socket >> connectToHostNamed: aString port: port timeout: seconds [
	"Tries each address. The first one's failure is the one that is signalled."
	| failure |
	hostName := aString.
	(NetNameResolver addressesForName: aString timeout: (seconds ifNil: [ self class standardTimeout ])) do: [ :each |
		[ ^ self connectTo: each port: port waitForConnectionFor: seconds ]
			on: NetworkError
			do: [ :error | failure ifNil: [ failure := error ]. self forgetHandle ] ].
	failure signal
]

{ #category : 'connecting' }
Socket >> connectToPath: aString [
	"To a Unix socket."
	self connectTo: aString port: 0
]

{ #category : 'connecting' }
Socket >> setPeer: host port: port [
	"Where sendData: sends datagrams."
	self connectTo: host port: port
]

{ #category : 'connecting' }
Socket >> waitForConnectionFor: seconds [
	^ self
		waitForConnectionFor: seconds
		ifClosed: [ ConnectionClosed signal: 'The socket is closed' ]
		ifTimedOut: [ ConnectionTimedOut signal: 'No connection was made in time' ]
]

{ #category : 'connecting' }
Socket >> waitForConnectionFor: seconds ifTimedOut: timeoutBlock ifRefused: refusedBlock [
	^ [ self waitForConnectionFor: seconds ifClosed: refusedBlock ifTimedOut: timeoutBlock ] on: ConnectionRefused do: [ refusedBlock value ]
]

{ #category : 'connecting' }
Socket >> waitForConnectionFor: seconds ifClosed: closedBlock ifTimedOut: timeoutBlock [
	| deadline |
	deadline := self class deadlineIn: seconds.
	[ self advanceConnection. self isPending ] whileTrue: [
		(self waitToWrite: state == #connecting until: deadline) ifFalse: [ ^ timeoutBlock value ] ].
	^ state == #connected ifTrue: [ true ] ifFalse: [ closedBlock value ]
]

{ #category : 'listening' }
Socket >> bindTo: host port: port [
	| result |
	self openFor: host.
	result := SocketDescriptor bind: handle to: host port: port.
	result == true ifFalse: [
		NetworkError signal: 'Cannot use ' , (NetNameResolver describe: host port: port) , ': ' , result argument ]
]

{ #category : 'listening' }
Socket >> bindToPort: port [
	self bindTo: self class wildcardAddress port: port
]

{ #category : 'listening' }
Socket >> setPort: port [
	self bindToPort: port
]

{ #category : 'listening' }
Socket >> listenWithBacklog: count [
	SocketDescriptor check: (SocketDescriptor listen: self openHandle backlog: count).
	state := #listening
]

{ #category : 'listening' }
Socket >> listenOn: port [
	"For one connection, which I become: see waitForConnectionFor:."
	self listenOn: port backlogSize: 1.
	state := #listeningOnce
]

{ #category : 'listening' }
Socket >> listenOn: port backlogSize: count [
	self listenOn: port backlogSize: count interface: self class wildcardAddress
]

{ #category : 'listening' }
Socket >> listenOn: port backlogSize: count interface: host [
	self setOption: 'SO_REUSEADDR' value: true; bindTo: host port: port; listenWithBacklog: count
]

{ #category : 'listening' }
Socket >> listenOnPath: aString backlogSize: count [
	"As a Unix socket. The file must not exist, and is the caller's to delete."
	self bindTo: aString port: 0; listenWithBacklog: count
]

{ #category : 'listening' }
Socket >> accept [
	"A connection that is waiting, or nil."
	^ self waitForAcceptFor: 0
]

{ #category : 'listening' }
Socket >> waitForAcceptFor: seconds [
	"A new connection, or nil if the time runs out or I am destroyed."
	^ self waitForAcceptFor: seconds ifClosed: [ nil ] ifTimedOut: [ nil ]
]

{ #category : 'listening' }
Socket >> waitForAcceptFor: seconds ifClosed: closedBlock ifTimedOut: timeoutBlock [
	^ (self acceptUntil: (self class deadlineIn: seconds))
		ifNil: [ self isValid ifTrue: timeoutBlock ifFalse: closedBlock ]
		ifNotNil: [ :socket | socket closeWhenCollected ]
]

{ #category : 'listening' }
Socket >> acceptUntil: deadline [
	"For a caller that is sure to destroy the new socket. nil if the time runs out or I am destroyed."
	[ self isValid ] whileTrue: [
		self acceptHandle ifNotNil: [ :accepted | ^ self class new adopt: accepted ].
		(self waitToWrite: false until: deadline) ifFalse: [ ^ nil ] ].
	^ nil
]

{ #category : 'receiving' }
Socket >> receiveUpTo: count until: deadline [
	"Waits for some bytes. Answers none at the end of the input, and nil if the deadline passes."
	| isInTime |
	[
		isInTime := self waitToWrite: false until: deadline.
		(SocketDescriptor receive: handle atMost: count) ifNotNil: [ :result |
			result class == ByteArray ifTrue: [ ^ result ].
			^ (SocketDescriptor is: result failure: #closed) ifTrue: [ #[ ] ] ifFalse: [ SocketDescriptor check: result ] ].
		isInTime ] whileTrue.
	^ nil
]

{ #category : 'receiving' }
Socket >> receiveData [
	^ self receiveDataTimeout: nil
]

{ #category : 'receiving' }
Socket >> receiveDataWithTimeout [
	^ self receiveDataTimeout: self class standardTimeout
]

{ #category : 'receiving' }
Socket >> receiveDataTimeout: seconds [
	"A String with a character for each byte."
	self waitForDataFor: seconds.
	^ self receiveSomeData
]

{ #category : 'receiving' }
Socket >> receiveSomeData [
	^ ((self receiveUpTo: 65536 until: 0) ifNil: [ #[ ] ]) asString
]

{ #category : 'receiving' }
Socket >> receiveAvailableData [
	^ String streamContents: [ :out |
		| text |
		[ (text := self receiveSomeData) isEmpty ] whileFalse: [ out nextPutAll: text ] ]
]

{ #category : 'receiving' }
Socket >> receiveDataInto: buffer [
	^ self receiveDataInto: buffer startingAt: 1
]

{ #category : 'receiving' }
Socket >> receiveDataInto: buffer startingAt: start [
	"Waits, and answers how many bytes came: none only at the end of the input."
	^ self receiveInto: buffer startingAt: start until: nil
]

{ #category : 'receiving' }
Socket >> receiveDataWithTimeoutInto: buffer [
	^ self receiveDataWithTimeoutInto: buffer startingAt: 1
]

{ #category : 'receiving' }
Socket >> receiveDataWithTimeoutInto: buffer startingAt: start [
	^ self receiveDataTimeout: self class standardTimeout into: buffer startingAt: start
]

{ #category : 'receiving' }
Socket >> receiveDataTimeout: seconds into: buffer [
	^ self receiveDataTimeout: seconds into: buffer startingAt: 1
]

{ #category : 'receiving' }
Socket >> receiveDataTimeout: seconds into: buffer startingAt: start [
	"Answers 0 if the time runs out."
	^ self receiveInto: buffer startingAt: start until: (self class deadlineIn: seconds)
]

{ #category : 'receiving' }
Socket >> receiveDataSignallingTimeout: seconds into: buffer startingAt: start [
	self waitForDataFor: seconds.
	^ self receiveSomeDataInto: buffer startingAt: start
]

{ #category : 'receiving' }
Socket >> receiveDataSignallingClosedInto: buffer startingAt: start [
	^ self receiveDataSignallingTimeout: nil into: buffer startingAt: start
]

{ #category : 'receiving' }
Socket >> receiveSomeDataInto: buffer [
	^ self receiveSomeDataInto: buffer startingAt: 1
]

{ #category : 'receiving' }
Socket >> receiveSomeDataInto: buffer startingAt: start [
	"Does not wait."
	^ self receiveInto: buffer startingAt: start until: 0
]

{ #category : 'receiving' }
Socket >> receiveAvailableDataInto: buffer [
	^ self receiveSomeDataInto: buffer
]

{ #category : 'receiving' }
Socket >> receiveAvailableDataInto: buffer startingAt: start [
	^ self receiveSomeDataInto: buffer startingAt: start
]

{ #category : 'receiving' }
Socket >> discardReceivedData [
	^ self receiveAvailableData size
]

{ #category : 'receiving' }
Socket >> dataAvailable [
	^ (SocketDescriptor hasMore: handle) == true
]

{ #category : 'receiving' }
Socket >> waitForData [
	^ self waitForDataFor: nil
]

{ #category : 'receiving' }
Socket >> waitForDataIfClosed: aBlock [
	^ self waitForDataFor: nil ifClosed: aBlock ifTimedOut: [ ]
]

{ #category : 'receiving' }
Socket >> waitForDataFor: seconds [
	^ self
		waitForDataFor: seconds
		ifClosed: [ ConnectionClosed signal: 'The connection ended with no more data' ]
		ifTimedOut: [ ConnectionTimedOut signal: 'No data came in time' ]
]

{ #category : 'receiving' }
Socket >> waitForDataFor: seconds ifClosed: closedBlock ifTimedOut: timeoutBlock [
	| deadline hasMore |
	deadline := self class deadlineIn: seconds.
	[ (hasMore := SocketDescriptor hasMore: handle) isNil ] whileTrue: [
		(self waitToWrite: false until: deadline) ifFalse: [ ^ timeoutBlock value ] ].
	(hasMore == false or: [ SocketDescriptor is: hasMore failure: #closed ]) ifTrue: [ ^ closedBlock value ].
	^ SocketDescriptor check: hasMore
]

{ #category : 'sending' }
Socket >> send: bytes from: start to: stop timeout: seconds [
	"Sends them all. The limit is on each wait for the peer."
	| next |
	next := start.
	[ next <= stop ] whileTrue: [ next := next + (self sendSome: bytes from: next to: stop timeout: seconds) ]
]

{ #category : 'sending' }
Socket >> sendData: bytes [
	^ self sendData: bytes count: bytes size
]

{ #category : 'sending' }
Socket >> sendData: bytes count: count [
	self send: bytes from: 1 to: count timeout: self class standardTimeout.
	^ count
]

{ #category : 'sending' }
Socket >> sendCommand: aString [
	self sendData: aString , String crlf
]

{ #category : 'sending' }
Socket >> sendSomeData: bytes [
	^ self sendSomeData: bytes startIndex: 1
]

{ #category : 'sending' }
Socket >> sendSomeData: bytes startIndex: start [
	^ self sendSomeData: bytes startIndex: start count: bytes size - start + 1
]

{ #category : 'sending' }
Socket >> sendSomeData: bytes startIndex: start count: count [
	^ self sendSomeData: bytes startIndex: start count: count for: self class standardTimeout
]

{ #category : 'sending' }
Socket >> sendSomeData: bytes startIndex: start count: count for: seconds [
	^ self sendSome: bytes from: start to: start + count - 1 timeout: seconds
]

{ #category : 'sending' }
Socket >> sendStreamContents: aStream [
	[ [ aStream atEnd ] whileFalse: [ self sendData: (aStream next: 65536) ] ] ensure: [ aStream close ]
]

{ #category : 'sending' }
Socket >> sendDone [
	"A send returns only when the system has the data."
	^ self isValid
]

{ #category : 'sending' }
Socket >> waitForSendDoneFor: seconds [
	^ self sendDone
]

{ #category : 'sending' }
Socket >> waitForSendDoneFor: seconds ifClosed: closedBlock ifTimedOut: timeoutBlock [
	^ self sendDone ifTrue: [ true ] ifFalse: closedBlock
]

{ #category : 'datagrams' }
Socket >> sendData: bytes toHost: host port: port [
	^ self sendUDPData: bytes toHost: host port: port
]

{ #category : 'datagrams' }
Socket >> sendUDPData: bytes toHost: host port: port [
	| result |
	((self isBroadcastAddress: host) and: [ (self getOption: 'SO_BROADCAST') second = 0 ]) ifTrue: [
		^ NoBroadcastAllowed signal: 'Set SO_BROADCAST to send to a broadcast address' ].
	self openFor: host.
	result := self toWriteWithin: self class standardTimeout try: [ SocketDescriptor send: handle datagram: bytes to: host port: port ].
	^ SocketDescriptor check: result
]

{ #category : 'datagrams' }
Socket >> receiveUDPDataInto: buffer [
	"Does not wait. Answers the count of bytes, the host, the port, and whether the datagram was cut to fit."
	| datagram count |
	datagram := (SocketDescriptor check: (SocketDescriptor receiveDatagram: self openHandle)) ifNil: [
		^ { 0. SocketAddress zero. 0. false } ].
	count := datagram first size min: buffer size.
	self copy: (datagram first first: count) into: buffer at: 1.
	^ { count. self hostIn: datagram allButFirst. datagram third. count < datagram first size }
]

{ #category : 'datagrams' }
Socket >> receiveDataInto: buffer fromHost: host port: port [
	"Drops the datagrams of other senders."
	| result |
	[ self waitForData. result := self receiveUDPDataInto: buffer. result second = host and: [ result third = port ] ] whileFalse.
	^ result first
]

{ #category : 'datagrams' }
Socket >> isBroadcastAddress: host [
	^ host = #[ 255 255 255 255 ]
]

{ #category : 'TLS' }
Socket >> startTLSWith: serverNameOrNil identity: pem roots: pemOrNil timeout: seconds [
	"From here on all that I send and receive is encrypted. The limit is on the whole handshake."
	| deadline step |
	deadline := self class deadlineIn: seconds.
	SocketDescriptor check: (SocketDescriptor beginTLS: handle server: serverNameOrNil identity: pem roots: pemOrNil).
	isSecure := true.
	[ (step := SocketDescriptor check: (SocketDescriptor handshake: handle)) == true ] whileFalse: [
		step
			ifNotNil: [ self flushTLSWithin: seconds ]
			ifNil: [ (self waitToWrite: false until: deadline) ifFalse: [ ConnectionTimedOut signal: 'The TLS handshake took too long' ] ] ]
]

{ #category : 'TLS' }
Socket >> isSecure [
	^ isSecure
]

{ #category : 'TLS' }
Socket >> peerCertificate [
	"In DER, or nil."
	^ isSecure ifTrue: [ SocketDescriptor check: (SocketDescriptor peerCertificate: handle) ]
]

{ #category : 'closing' }
Socket >> close [
	"Tells the peer that I will send no more. I can still receive, and must still be destroyed."
	self advanceQuietly.
	(state == #connected and: [ isDatagram not ]) ifFalse: [ ^ state == #thisEndClosed ifFalse: [ self destroy ] ].
	state := #thisEndClosed.
	SocketDescriptor endSending: handle
]

{ #category : 'closing' }
Socket >> closeAndDestroy [
	"The system still delivers what has been sent."
	self close; destroy
]

{ #category : 'closing' }
Socket >> closeAndDestroy: seconds [
	"Gives the peer so long to close its end."
	self close; waitForDisconnectionFor: seconds; destroy
]

{ #category : 'closing' }
Socket >> disconnect [
	"Drops what is unsent, and resets the connection."
	(SocketDescriptor isOpen: handle) ifTrue: [ SocketDescriptor option: handle named: 'SO_LINGER' put: 0 ].
	self destroy
]

{ #category : 'closing' }
Socket >> destroy [
	state := #destroyed.
	self closeHandle
]

{ #category : 'closing' }
Socket >> waitForDisconnectionFor: seconds [
	"Drops what comes meanwhile. Answers whether the peer closed its end in time."
	| deadline bytes |
	deadline := self class deadlineIn: seconds.
	[
		bytes := (self receiveUpTo: 65536 until: deadline) ifNil: [ ^ false ].
		bytes isEmpty ifTrue: [ ^ true ].
		deadline isNil or: [ ProcessorScheduler current clock < deadline ] ] whileTrue.
	^ false
]

{ #category : 'accessing' }
Socket >> socketHandle [
	^ handle
]

{ #category : 'accessing' }
Socket >> localAddress [
	^ self hostIn: (SocketDescriptor localEnd: handle)
]

{ #category : 'accessing' }
Socket >> localPort [
	^ self portIn: (SocketDescriptor localEnd: handle)
]

{ #category : 'accessing' }
Socket >> remoteAddress [
	^ self hostIn: (SocketDescriptor remoteEnd: handle)
]

{ #category : 'accessing' }
Socket >> remotePort [
	^ self portIn: (SocketDescriptor remoteEnd: handle)
]

{ #category : 'accessing' }
Socket >> address [
	^ self localAddress
]

{ #category : 'accessing' }
Socket >> port [
	^ self localPort
]

{ #category : 'accessing' }
Socket >> hostName [
	"The one that I was asked to connect to, or else the peer's address."
	^ hostName ifNil: [ self remoteAddress asString ]
]

{ #category : 'accessing' }
Socket >> peerName [
	^ NetNameResolver nameForAddress: self remoteAddress timeout: 20
]

{ #category : 'accessing' }
Socket >> getOption: aName [
	"Answers 0 and the value, of which a flag's is 0 or 1."
	^ { 0. SocketDescriptor check: (SocketDescriptor option: self openHandle named: aName) }
]

{ #category : 'accessing' }
Socket >> setOption: aName value: aValue [
	| number |
	number := (aValue == true or: [ aValue == false ]) ifTrue: [ aValue asBit ] ifFalse: [ aValue asInteger ].
	handle ifNotNil: [ SocketDescriptor check: (SocketDescriptor option: handle named: aName put: number) ].
	options := options copyWith: aName -> number.
	^ { 0. number }
]

{ #category : 'testing' }
Socket >> isValid [
	"False once I am destroyed, and in the run that resumes a snapshot."
	^ handle ifNil: [ state ~~ #destroyed ] ifNotNil: [ SocketDescriptor isOpen: handle ]
]

{ #category : 'testing' }
Socket >> isConnected [
	"I stay connected until all that the peer sent has been received."
	self advanceQuietly.
	^ state == #connected and: [ self hasInputEnded not ]
]

{ #category : 'testing' }
Socket >> isOtherEndClosed [
	^ state == #connected and: [ self isValid and: [ self hasInputEnded ] ]
]

{ #category : 'testing' }
Socket >> isThisEndClosed [
	^ state == #thisEndClosed
]

{ #category : 'testing' }
Socket >> isUnconnected [
	^ state == #unconnected
]

{ #category : 'testing' }
Socket >> isUnconnectedOrInvalid [
	^ self isUnconnected or: [ self isValid not ]
]

{ #category : 'testing' }
Socket >> isWaitingForConnection [
	self advanceQuietly.
	^ self isPending or: [ state == #listening and: [ self isValid ] ]
]

{ #category : 'printing' }
Socket >> statusString [
	self isValid ifFalse: [ ^ 'destroyed' ].
	self isWaitingForConnection ifTrue: [ ^ 'waitingForConnection' ].
	^ self isOtherEndClosed ifTrue: [ 'otherEndClosedButNotThisEnd' ] ifFalse: [ state asString ]
]

{ #category : 'printing' }
Socket >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $[; nextPutAll: self statusString; nextPut: $]
]

{ #category : 'private' }
Socket >> beForDatagrams [
	isDatagram := true
]

{ #category : 'private' }
Socket >> adopt: aHandle [
	handle := aHandle.
	state := #connected
]

{ #category : 'private' }
Socket >> closeWhenCollected [
	isFinalized := true.
	self toFinalizeSend: #close: to: SocketDescriptor with: handle
]

{ #category : 'private' }
Socket >> closeHandle [
	SocketDescriptor close: handle.
	isFinalized ifTrue: [ self finalizationRegistry remove: self ifAbsent: [ ] ].
	isFinalized := false
]

{ #category : 'private' }
Socket >> forgetHandle [
	self closeHandle.
	handle := family := nil.
	state == #destroyed ifFalse: [ state := #unconnected ]
]

{ #category : 'private' }
Socket >> openHandle [
	^ handle ifNil: [ self openFor: SocketAddress zero. handle ]
]

{ #category : 'private' }
Socket >> openFor: host [
	"Sockets that nobody refers to may hold the descriptors that are lacking."
	| wanted result |
	self isValid ifFalse: [ ^ ConnectionClosed signal: 'The socket is closed' ].
	wanted := host isString ifTrue: [ #unix ] ifFalse: [ host size ].
	(family = wanted or: [ self localPort > 0 ]) ifTrue: [ ^ self ].
	self forgetHandle.
	result := SocketDescriptor openFor: host datagrams: isDatagram.
	(SocketDescriptor is: result failure: #exhausted) ifTrue: [
		Smalltalk garbageCollect.
		result := SocketDescriptor openFor: host datagrams: isDatagram ].
	handle := SocketDescriptor check: result.
	family := wanted.
	self closeWhenCollected.
	options do: [ :each | SocketDescriptor check: (SocketDescriptor option: handle named: each key put: each value) ]
]

{ #category : 'private' }
Socket >> acceptHandle [
	"A connection may be reset while it waits to be accepted."
	| result |
	result := SocketDescriptor accept: handle.
	^ (SocketDescriptor is: result failure: #closed) ifFalse: [ SocketDescriptor check: result ]
]

{ #category : 'private' }
Socket >> isPending [
	^ (state == #connecting or: [ state == #listeningOnce ]) and: [ self isValid ]
]

{ #category : 'private' }
Socket >> advanceConnection [
	self isPending ifFalse: [ ^ self ].
	state == #connecting ifTrue: [
		^ (self checkConnecting: (SocketDescriptor finishConnecting: handle)) ifNotNil: [ state := #connected ] ].
	self acceptHandle ifNotNil: [ :accepted | self closeHandle; adopt: accepted; closeWhenCollected ]
]

{ #category : 'private' }
Socket >> advanceQuietly [
	self isPending ifTrue: [ [ self advanceConnection ] on: NetworkError do: [ ] ]
]

{ #category : 'private' }
Socket >> checkConnecting: result [
	result class == Message ifFalse: [ ^ result ].
	self forgetHandle.
	result selector == #refused ifTrue: [ ^ (ConnectionRefused host: peer first port: peer second) signal ].
	^ SocketDescriptor check: (Message
		selector: result selector
		argument: 'Cannot connect to ' , (NetNameResolver describe: peer first port: peer second) , ': ' , result argument)
]

{ #category : 'private' }
Socket >> hasInputEnded [
	^ (SocketDescriptor hasMore: handle) ifNil: [ false ] ifNotNil: [ :hasMore | hasMore ~~ true ]
]

{ #category : 'private' }
Socket >> waitToWrite: aBoolean until: deadline [
	"Answers false, with no wait, if the deadline has passed."
	| remaining |
	deadline ifNotNil: [
		remaining := deadline - ProcessorScheduler current clock min: SmallInteger maxVal.
		remaining > 0 ifFalse: [ ^ false ] ].
	SocketDescriptor wait: handle toWrite: aBoolean for: remaining.
	^ true
]

{ #category : 'private' }
Socket >> toWriteWithin: seconds try: aBlock [
	| deadline |
	deadline := self class deadlineIn: seconds.
	[
		aBlock value ifNotNil: [ :result | ^ result ].
		self waitToWrite: true until: deadline ] whileTrue.
	^ ConnectionTimedOut signal: 'The peer took no data in time'
]

{ #category : 'private' }
Socket >> sendSome: bytes from: start to: stop timeout: seconds [
	| count |
	count := (SocketDescriptor send: handle bytes: bytes from: start to: stop) ifNil: [
		self toWriteWithin: seconds try: [ SocketDescriptor send: handle bytes: bytes from: start to: stop ] ].
	SocketDescriptor check: count.
	isSecure ifTrue: [ self flushTLSWithin: seconds ].
	^ count
]

{ #category : 'private' }
Socket >> flushTLSWithin: seconds [
	SocketDescriptor check: (self toWriteWithin: seconds try: [ SocketDescriptor flushTLS: handle ])
]

{ #category : 'private' }
Socket >> receiveInto: buffer startingAt: start until: deadline [
	| bytes |
	start > buffer size ifTrue: [ ^ 0 ].
	bytes := (self receiveUpTo: buffer size - start + 1 until: deadline) ifNil: [ ^ 0 ].
	self copy: bytes into: buffer at: start.
	^ bytes size
]

{ #category : 'private' }
Socket >> copy: bytes into: buffer at: start [
	buffer replaceFrom: start to: start + bytes size - 1 with: (buffer isString ifTrue: [ bytes asString ] ifFalse: [ bytes ]) startingAt: 1
]

{ #category : 'private' }
Socket >> hostIn: anEnd [
	anEnd isArray ifFalse: [ ^ SocketAddress zero ].
	^ anEnd first isString ifTrue: [ anEnd first ] ifFalse: [ anEnd first asSocketAddress ]
]

{ #category : 'private' }
Socket >> portIn: anEnd [
	^ anEnd isArray ifTrue: [ anEnd second ] ifFalse: [ 0 ]
]
