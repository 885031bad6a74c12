"
An HTTP server. Each connection has a process, so handlers run in parallel. My delegate answers a ZnResponse to handleRequest:.

options is replaced and never changed, so any process may read it. lock guards connections. Running has the servers that start again when a snapshot resumes, and that finish their requests when the program is asked to terminate.
"
Class {
	#name : 'ZnServer',
	#superclass : 'Object',
	#instVars : [
		'options',
		'localOptions',
		'sessionManager',
		'serverSocket',
		'process',
		'connections',
		'lock',
		'stopped'
	],
	#classVars : [
		'Default',
		'Managed',
		'Running',
		'RegistryLock'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'instance creation' }
ZnServer class >> on: port [
	"Port 0 lets the system choose."
	^ self new port: port; yourself
]

{ #category : 'instance creation' }
ZnServer class >> startOn: port [
	^ (self on: port) start; yourself
]

{ #category : 'instance creation' }
ZnServer class >> defaultServerClass [
	^ self
]

{ #category : 'instance creation' }
ZnServer class >> withOSAssignedPortDo: aBlock [
	"With a server that runs on loopback meanwhile."
	| server |
	server := (self on: 0) bindingAddress: NetNameResolver loopBackAddress; yourself.
	^ [ server start. aBlock cull: server ] ensure: [ server stop ]
]

{ #category : 'the default server' }
ZnServer class >> default [
	^ Default
]

{ #category : 'the default server' }
ZnServer class >> defaultOn: port [
	"Stops the default server, or makes one."
	Default ifNil: [ self adoptAsDefault: (self on: port) ] ifNotNil: [ Default stop; port: port ].
	^ Default
]

{ #category : 'the default server' }
ZnServer class >> startDefaultOn: port [
	^ (self defaultOn: port) start; yourself
]

{ #category : 'the default server' }
ZnServer class >> stopDefault [
	"Answers the server that it was."
	| old |
	(old := Default) ifNotNil: [ old stop; unregister ].
	Default := nil.
	^ old
]

{ #category : 'the default server' }
ZnServer class >> adoptAsDefault: aServer [
	Default == aServer ifFalse: [ self stopDefault ].
	(Default := aServer) ifNotNil: [ aServer register ]
]

{ #category : 'registry' }
ZnServer class >> managedServers [
	^ Managed
]

{ #category : 'registry' }
ZnServer class >> register: aServer [
	RegistryLock critical: [ Managed := (Managed copyWithout: aServer) copyWith: aServer ]
]

{ #category : 'registry' }
ZnServer class >> unregister: aServer [
	RegistryLock critical: [ Managed := Managed copyWithout: aServer ]
]

{ #category : 'registry' }
ZnServer class >> note: aServer isRunning: aBoolean [
	RegistryLock critical: [
		Running := Running copyWithout: aServer.
		aBoolean ifTrue: [
			Running := Running copyWith: aServer.
			SessionManager default registerNetworkClassNamed: #ZnServer ] ]
]

{ #category : 'sessions' }
ZnServer class >> startUp: isNewRun [
	isNewRun ifTrue: [ Running do: [ :each | each startAgain ] ]
]

{ #category : 'sessions' }
ZnServer class >> finishWorkWithin: seconds [
	| servers deadline |
	servers := Running.
	deadline := Socket deadlineIn: seconds.
	servers do: [ :each | each stopAccepting ].
	servers do: [ :each | each awaitRequestsUntil: deadline ]
]

{ #category : 'class initialization' }
ZnServer class >> initialize [
	Managed := Running := #( ).
	RegistryLock := Mutex new
]

{ #category : 'initialization' }
ZnServer >> initialize [
	options := IdentityDictionary new.
	localOptions := ZnOptions globalDefault clone.
	sessionManager := ZnServerSessionManager new.
	connections := IdentitySet new.
	lock := Mutex new
]

{ #category : 'running' }
ZnServer >> start [
	"I am listening when this returns. If the port cannot be had, it signals."
	self isRunning ifTrue: [ ^ self ].
	stopped := Semaphore new.
	self listen.
	ZnServer note: self isRunning: true.
	self log: 'Started ' , self printString
]

{ #category : 'running' }
ZnServer >> stop [
	"Closes the port and the idle connections. Requests that are under way go on to their end."
	stopped ifNil: [ ^ self ].
	self stopAccepting.
	stopped signal.
	self log: 'Stopped ' , self printString
]

{ #category : 'running' }
ZnServer >> stop: shouldUnregister [
	self stop.
	shouldUnregister ifTrue: [ self unregister ]
]

{ #category : 'running' }
ZnServer >> stopWithin: seconds [
	"Also waits so long for the requests that are under way."
	self stop; awaitRequestsUntil: (Socket deadlineIn: seconds)
]

{ #category : 'running' }
ZnServer >> waitUntilStopped [
	"A program ends with its main process, so that must wait."
	stopped ifNotNil: [ :semaphore | semaphore critical: [ ] ]
]

{ #category : 'running' }
ZnServer >> register [
	ZnServer register: self
]

{ #category : 'running' }
ZnServer >> unregister [
	ZnServer unregister: self
]

{ #category : 'testing' }
ZnServer >> isRunning [
	^ serverSocket notNil
]

{ #category : 'testing' }
ZnServer >> isListening [
	^ self isRunning and: [ serverSocket isValid ]
]

{ #category : 'accessing' }
ZnServer >> localOptions [
	^ localOptions
]

{ #category : 'accessing' }
ZnServer >> sessionManager [
	^ sessionManager
]

{ #category : 'accessing' }
ZnServer >> serverSocket [
	^ serverSocket
]

{ #category : 'accessing' }
ZnServer >> process [
	^ process
]

{ #category : 'accessing' }
ZnServer >> scheme [
	^ #http
]

{ #category : 'accessing' }
ZnServer >> localUrl [
	| address |
	address := self bindingAddress ifNil: [ SocketAddress zero ] ifNotNil: [ :bytes | bytes asSocketAddress ].
	^ ZnUrl new
		scheme: self scheme;
		host: ((address sum = 0 or: [ address = NetNameResolver loopBackAddress ])
			ifTrue: [ NetNameResolver loopBackName ]
			ifFalse: [ (NetNameResolver describe: address port: 0) copyUpToLast: $: ]);
		port: self port;
		yourself
]

{ #category : 'accessing' }
ZnServer >> url [
	"As others see me."
	| url |
	url := (self serverUrl ifNil: [ ^ self localUrl ]) asZnUrl copy.
	url hasScheme ifFalse: [ url scheme: self scheme; port: (url portIfAbsent: [ self port ]) ].
	^ url
]

{ #category : 'accessing' }
ZnServer >> sessionFor: aRequest [
	^ sessionManager sessionFor: aRequest route: self route
]

{ #category : 'accessing' }
ZnServer >> numberOfConnections [
	^ lock critical: [ connections size ]
]

{ #category : 'options' }
ZnServer >> optionAt: key ifAbsent: aBlock [
	^ options at: key ifAbsent: aBlock
]

{ #category : 'options' }
ZnServer >> optionAt: key ifAbsentPut: aBlock [
	^ options at: key ifAbsent: [ lock critical: [ options at: key ifAbsent: [ self optionAt: key put: aBlock value ] ] ]
]

{ #category : 'options' }
ZnServer >> optionAt: key put: value [
	"Teapot passes on the name bindAddress."
	key == #bindAddress ifTrue: [ ^ self optionAt: #bindingAddress put: value ].
	(localOptions includesKey: key) ifTrue: [ ^ localOptions at: key put: value ].
	lock critical: [ options := options copy at: key put: value; yourself ].
	^ value
]

{ #category : 'options' }
ZnServer >> withOptions: aBlock [
	aBlock value: localOptions
]

{ #category : 'options' }
ZnServer >> port [
	^ self optionAt: #port ifAbsent: [ 1701 ]
]

{ #category : 'options' }
ZnServer >> port: anInteger [
	self optionAt: #port put: anInteger; optionAt: #portIsChosen put: false
]

{ #category : 'options' }
ZnServer >> bindingAddress [
	"nil is every IPv4 address of this host."
	^ self optionAt: #bindingAddress ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnServer >> bindingAddress: bytesOrString [
	self optionAt: #bindingAddress put: (bytesOrString isString ifTrue: [ NetNameResolver addressForName: bytesOrString ] ifFalse: [ bytesOrString ])
]

{ #category : 'options' }
ZnServer >> delegate [
	^ self optionAt: #delegate ifAbsentPut: [ ZnDefaultServerDelegate new ]
]

{ #category : 'options' }
ZnServer >> delegate: anObject [
	self optionAt: #delegate put: anObject
]

{ #category : 'options' }
ZnServer >> onRequestRespond: aBlock [
	self delegate: (ZnValueDelegate with: aBlock)
]

{ #category : 'options' }
ZnServer >> reader [
	^ self optionAt: #reader ifAbsentPut: [ [ :stream | ZnRequest readFrom: stream ] ]
]

{ #category : 'options' }
ZnServer >> reader: aBlock [
	self optionAt: #reader put: aBlock
]

{ #category : 'options' }
ZnServer >> authenticator [
	^ self optionAt: #authenticator ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnServer >> authenticator: anObject [
	self optionAt: #authenticator put: anObject
]

{ #category : 'options' }
ZnServer >> debugMode [
	^ self optionAt: #debugMode ifAbsent: [ false ]
]

{ #category : 'options' }
ZnServer >> debugMode: aBoolean [
	self optionAt: #debugMode put: aBoolean
]

{ #category : 'options' }
ZnServer >> route [
	^ self optionAt: #route ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnServer >> route: aString [
	self optionAt: #route put: aString
]

{ #category : 'options' }
ZnServer >> serverId [
	^ self optionAt: #serverId ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnServer >> serverId: anObject [
	self optionAt: #serverId put: anObject
]

{ #category : 'options' }
ZnServer >> serverUrl [
	^ self optionAt: #serverUrl ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnServer >> serverUrl: aUrl [
	self optionAt: #serverUrl put: aUrl
]

{ #category : 'options' }
ZnServer >> useGzipCompressionAndChunking [
	^ self optionAt: #useGzipCompressionAndChunking ifAbsent: [ false ]
]

{ #category : 'options' }
ZnServer >> useGzipCompressionAndChunking: aBoolean [
	self optionAt: #useGzipCompressionAndChunking put: aBoolean
]

{ #category : 'options' }
ZnServer >> defaultEncoder [
	^ self optionAt: #defaultEncoder ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnServer >> defaultEncoder: anEncoder [
	self optionAt: #defaultEncoder put: anEncoder
]

{ #category : 'options' }
ZnServer >> logServerErrorDetails [
	^ self optionAt: #logServerErrorDetails ifAbsent: [ true ]
]

{ #category : 'options' }
ZnServer >> logServerErrorDetails: aBoolean [
	self optionAt: #logServerErrorDetails put: aBoolean
]

{ #category : 'limits' }
ZnServer >> maximumEntitySize: count [
	self optionAt: #maximumEntitySize put: count
]

{ #category : 'limits' }
ZnServer >> maximumNumberOfConcurrentConnections: count [
	self optionAt: #maximumNumberOfConcurrentConnections put: count
]

{ #category : 'limits' }
ZnServer >> maximumNumberOfDictionaryEntries [
	^ self optionAt: #maximumNumberOfDictionaryEntries ifAbsent: [ 256 ]
]

{ #category : 'limits' }
ZnServer >> maximumNumberOfDictionaryEntries: count [
	self optionAt: #maximumNumberOfDictionaryEntries put: count
]

{ #category : 'limits' }
ZnServer >> timeout [
	^ self optionAt: #timeout ifAbsent: [ 30 ]
]

{ #category : 'limits' }
ZnServer >> timeout: seconds [
	self optionAt: #timeout put: seconds
]

{ #category : 'limits' }
ZnServer >> requestTimeout [
	^ self optionAt: #requestTimeout ifAbsent: [ 20 ]
]

{ #category : 'limits' }
ZnServer >> requestTimeout: seconds [
	self optionAt: #requestTimeout put: seconds
]

{ #category : 'limits' }
ZnServer >> minimumDataRate [
	^ self optionAt: #minimumDataRate ifAbsent: [ 1024 ]
]

{ #category : 'limits' }
ZnServer >> minimumDataRate: bytesPerSecond [
	self optionAt: #minimumDataRate put: bytesPerSecond
]

{ #category : 'logging' }
ZnServer >> logLevel [
	^ self optionAt: #logLevel ifAbsent: [ 3 ]
]

{ #category : 'logging' }
ZnServer >> logLevel: anInteger [
	self optionAt: #logLevel put: anInteger
]

{ #category : 'logging' }
ZnServer >> loggingOn [
	self logLevel: 3
]

{ #category : 'logging' }
ZnServer >> loggingOff [
	"Not even the traces of errors are printed then."
	self logLevel: 0
]

{ #category : 'logging' }
ZnServer >> logToTranscript [
	ZnLogEvent logToTranscript
]

{ #category : 'logging' }
ZnServer >> isLogging [
	^ ZnLogEvent isWanted and: [ self logLevel > 0 ]
]

{ #category : 'logging' }
ZnServer >> log: aString [
	self isLogging ifTrue: [ ZnServerLogEvent new source: self serverId; text: aString; emit ]
]

{ #category : 'logging' }
ZnServer >> log: anEventClass about: anError [
	self isLogging ifTrue: [ anEventClass new source: self serverId; exception: anError; emit ]
]

{ #category : 'logging' }
ZnServer >> log: aRequest answer: aResponse after: milliseconds [
	ZnServerTransactionEvent new source: self serverId; request: aRequest; response: aResponse; duration: milliseconds; emit
]

{ #category : 'logging' }
ZnServer >> reportHandlerError: anError [
	"While its stack is still there."
	self log: ZnServerHandlerErrorEvent about: anError.
	(self logLevel > 0 and: [ self logServerErrorDetails ]) ifTrue: [
		Processor report: (Processor reportOf: anError in: Processor activeProcess) ].
	self debugMode ifTrue: [ Processor activeProcess debugUnhandled: anError ]
]

{ #category : 'serving connections' }
ZnServer >> streamOn: aSocket [
	^ (ZdcSocketStream on: aSocket) timeout: self timeout; yourself
]

{ #category : 'serving connections' }
ZnServer >> admit: aConnection [
	"When I am full, a place may be about to come free: a client that has left is noticed a moment later."
	10 timesRepeat: [
		self withoutQueueingDo: [
			self isRunning ifFalse: [ ^ false ].
			connections size < (localOptions at: #maximumNumberOfConcurrentConnections) ifTrue: [ connections add: aConnection. ^ true ] ].
		(Delay forMilliseconds: 10) wait ].
	^ false
]

{ #category : 'serving connections' }
ZnServer >> forget: aConnection [
	self withoutQueueingDo: [ connections remove: aConnection ifAbsent: [ ] ]
]

{ #category : 'serving connections' }
ZnServer >> responseTo: aRequest [
	| response |
	response := [ [ self authenticateAndDelegateRequest: aRequest ] on: ZnRespond do: [ :signal | signal response ] ]
		on: Error
		do: [ :error | self reportHandlerError: error; responseToError: error ].
	ZnCurrentServerSession value ifNotNil: [ :session |
		ZnCurrentServerSession value: nil.
		sessionManager setSession: session in: (response := response copy) secure: self scheme == #https ].
	^ response
]

{ #category : 'serving connections' }
ZnServer >> authenticateAndDelegateRequest: aRequest [
	| response |
	response := self authenticator
		ifNil: [ self delegate handleRequest: aRequest ]
		ifNotNil: [ :authenticator | authenticator authenticateRequest: aRequest do: [ self delegate handleRequest: aRequest ] ].
	(response isKindOf: ZnResponse) ifFalse: [ self error: 'The handler answered no ZnResponse' ].
	^ response
]

{ #category : 'serving connections' }
ZnServer >> responseToError: anError [
	^ ZnResponse serverError: ([ anError description ] on: Error do: [ anError class name ])
]

{ #category : 'serving connections' }
ZnServer >> shouldCompress: aResponse for: aRequest [
	^ self useGzipCompressionAndChunking and: [
		aResponse hasEntity and: [
			aResponse code ~= 206 and: [
				aResponse hasContentEncoding not and: [
					aRequest acceptsEncodingGzip and: [ aResponse contentType notNil and: [ aResponse contentType isBinary not ] ] ] ] ] ]
]

{ #category : 'printing' }
ZnServer >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: (self isRunning ifTrue: [ '(running ' ] ifFalse: [ '(stopped ' ]); print: self port; nextPut: $)
]

{ #category : 'private' }
ZnServer >> listen [
	| socket isChosen |
	isChosen := self port = 0 or: [ self optionAt: #portIsChosen ifAbsent: [ false ] ].
	socket := ZnNetworkingUtils
		serverSocketOn: (isChosen ifTrue: [ 0 ] ifFalse: [ self port ])
		interface: (self bindingAddress ifNil: [ Socket wildcardAddress ]).
	self port: socket localPort; optionAt: #portIsChosen put: isChosen.
	serverSocket := socket.
	process := [ self acceptFrom: socket ] forkAt: Processor userSchedulingPriority named: 'HTTP server on ' , self port printString
]

{ #category : 'private' }
ZnServer >> startAgain [
	"The sockets of a saved image are closed, and its processes will find that out and end. One that was started while code was loading is still open."
	self isListening ifTrue: [ ^ self ].
	connections := IdentitySet new.
	serverSocket := nil.
	self listen
]

{ #category : 'private' }
ZnServer >> acceptFrom: aListener [
	"With no descriptor to spare, new connections wait in the system's queue."
	[
		[ aListener isValid ] whileTrue: [
			[ (aListener acceptUntil: nil) ifNotNil: [ :socket | [ self serve: socket ] forkNamed: 'HTTP connection' ] ]
				on: NetworkError
				do: [ :error | self log: ZnServerErrorEvent about: error. (Delay forMilliseconds: 50) wait ] ] ]
		ensure: [ aListener destroy ]
]

{ #category : 'private' }
ZnServer >> serve: aSocket [
	ZnCurrentServer value: self during: [
		ZnMaximumNumberOfDictionaryEntries value: self maximumNumberOfDictionaryEntries during: [
			ZnDefaultCharacterEncoder value: (self defaultEncoder ifNil: [ #utf8 ]) asZnCharacterEncoder during: [
				localOptions during: [ (ZnServerConnection server: self socket: aSocket) serve ] ] ] ]
]

{ #category : 'private' }
ZnServer >> stopAccepting [
	| open |
	ZnServer note: self isRunning: false.
	open := lock critical: [
		serverSocket ifNotNil: [ serverSocket destroy ].
		serverSocket := process := nil.
		connections asArray ].
	open do: [ :each | each endSoon ]
]

{ #category : 'private' }
ZnServer >> awaitRequestsUntil: deadline [
	[ (lock critical: [ connections anySatisfy: [ :each | each isBusy ] ]) and: [ Processor clock < deadline ] ] whileTrue: [ (Delay forMilliseconds: 5) wait ]
]

{ #category : 'private' }
ZnServer >> withoutQueueingDo: aBlock [
	"A Mutex goes to its next waiter, who on a busy server runs only after every other ready process. A burst of connections would then get in one at each round."
	[ lock critical: [ ^ aBlock value ] ifLocked: [ (Delay forMilliseconds: 1) wait ] ] repeat
]
