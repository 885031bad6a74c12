"
One end of a WebSocket. A message is a String or a ByteArray, of at most maximumEntitySize bytes. One process reads, and any number may send. Once either end has closed, both signal ConnectionClosed.
"
Class {
	#name : 'ZnWebSocket',
	#superclass : 'Object',
	#instVars : [
		'stream',
		'isClient',
		'sending',
		'isClosing',
		'closeBlock',
		'closeCode'
	],
	#category : 'Zinc-WebSocket',
	#package : 'Zinc-WebSocket'
}

{ #category : 'instance creation' }
ZnWebSocket class >> to: aUrl [
	^ self to: aUrl headers: #( ) session: ZdcPluginSSLSession new
]

{ #category : 'instance creation' }
ZnWebSocket class >> to: aUrl headers: associations session: anSSLSession [
	| url stream |
	url := aUrl asZnUrl.
	url hasHost ifFalse: [ ^ ZnWebSocketFailed signal: 'The URL has no host: ' , url printString ].
	stream := ZnNetworkingUtils default socketStreamToUrl: url proxy: (ZnNetworkingUtils default proxyFor: url) session: anSSLSession.
	[ self upgrade: stream to: url headers: associations ] ifCurtailed: [ stream destroy ].
	^ self new setStream: stream isClient: true
]

{ #category : 'instance creation' }
ZnWebSocket class >> onServerStream: aStream [
	^ self new setStream: aStream isClient: false
]

{ #category : 'private' }
ZnWebSocket class >> upgrade: aStream to: aUrl headers: associations [
	| key request response |
	key := ZnWebSocketUtils newClientKey.
	request := ZnRequest get: aUrl.
	request headers
		at: 'Upgrade' put: 'websocket';
		at: 'Connection' put: 'Upgrade';
		at: 'Sec-WebSocket-Key' put: key;
		at: 'Sec-WebSocket-Version' put: '13';
		addAll: associations asDictionary.
	request writeOn: aStream.
	response := ZnResponse readHeaderFrom: (aStream flush; yourself).
	(response code = 101 and: [
		(ZnWebSocketUtils isUpgrade: response) and: [
			(response headers at: 'Sec-WebSocket-Accept' ifAbsent: [ nil ]) = (ZnWebSocketUtils handshake: key) ] ]) ifFalse: [
		ZnWebSocketFailed signal: 'The server did not open a WebSocket; its status was ' , response code printString ]
]

{ #category : 'accessing' }
ZnWebSocket >> stream [
	^ stream
]

{ #category : 'accessing' }
ZnWebSocket >> closeCode [
	"The one that the peer gave, or nil."
	^ closeCode
]

{ #category : 'accessing' }
ZnWebSocket >> onClose: aBlock [
	"It is evaluated once, whichever end closes."
	closeBlock := aBlock
]

{ #category : 'accessing' }
ZnWebSocket >> timeout: seconds [
	stream timeout: seconds
]

{ #category : 'testing' }
ZnWebSocket >> isConnected [
	^ isClosing not and: [ stream isDataAvailable or: [ stream isConnected ] ]
]

{ #category : 'sending' }
ZnWebSocket >> sendMessage: aStringOrBytes [
	aStringOrBytes isString ifTrue: [ self sendText: aStringOrBytes ] ifFalse: [ self sendBytes: aStringOrBytes ]
]

{ #category : 'sending' }
ZnWebSocket >> sendText: aString [
	self send: 1 data: aString utf8Encoded
]

{ #category : 'sending' }
ZnWebSocket >> sendBytes: bytes [
	self send: 2 data: bytes asByteArray
]

{ #category : 'sending' }
ZnWebSocket >> ping [
	self send: 9 data: #[ ]
]

{ #category : 'receiving' }
ZnWebSocket >> readMessage [
	"Signals ConnectionTimedOut if none begins in time, after which I can be read again."
	| message |
	[ stream atEnd. (message := self readMessageOrControl) isNil ] whileTrue.
	^ message
]

{ #category : 'receiving' }
ZnWebSocket >> runWith: aBlock [
	"Gives it each message, until ConnectionClosed is signalled. A silent peer is pinged, and given up if it stays silent."
	[
		self awaitInput ifFalse: [ self ping. self awaitInput ifFalse: [ self failWith: 1001 because: 'The peer does not answer' ] ].
		self readMessageOrControl ifNotNil: [ :message | aBlock value: message ] ] repeat
]

{ #category : 'closing' }
ZnWebSocket >> close [
	self closeWith: 1000
]

{ #category : 'closing' }
ZnWebSocket >> closeWith: code [
	| block |
	block := sending critical: [
		isClosing ifTrue: [ ^ self ].
		[ self send: 8 data: (code asByteArrayOfSize: 2) ] on: NetworkError do: [ ].
		isClosing := true.
		closeBlock ].
	stream socket closeAndDestroy: 1.
	block ifNotNil: [ block cull: self ]
]

{ #category : 'private' }
ZnWebSocket >> setStream: aStream isClient: aBoolean [
	stream := aStream.
	isClient := aBoolean.
	isClosing := false.
	sending := Mutex new
]

{ #category : 'private' }
ZnWebSocket >> send: opcode data: bytes [
	"Nothing can follow half a frame."
	sending critical: [
		isClosing ifTrue: [ ConnectionClosed signal: 'The WebSocket is closed' ].
		[ (ZnWebSocketFrame opcode: opcode data: bytes) writeOn: stream masked: isClient. stream flush ] ifCurtailed: [ stream destroy ] ]
]

{ #category : 'private' }
ZnWebSocket >> awaitInput [
	^ [ stream atEnd. true ] on: ConnectionTimedOut do: [ false ]
]

{ #category : 'private' }
ZnWebSocket >> readMessageOrControl [
	"nil after a control frame."
	| failure |
	isClosing ifTrue: [ ^ ConnectionClosed signal: 'The WebSocket is closed' ].
	failure := [ ^ self assembleMessage ] on: NetworkError , ZnParseError , ZnEntityTooLarge , ZnCharacterEncodingError do: [ :error | error ].
	^ self failWith: (self codeFor: failure) because: failure messageText
]

{ #category : 'private' }
ZnWebSocket >> codeFor: anError [
	(anError isKindOf: ZnParseError) ifTrue: [ ^ 1002 ].
	(anError isKindOf: ZnCharacterEncodingError) ifTrue: [ ^ 1007 ].
	^ (anError isKindOf: ZnEntityTooLarge) ifTrue: [ 1009 ] ifFalse: [ 1000 ]
]

{ #category : 'private' }
ZnWebSocket >> failWith: code because: aString [
	self closeWith: code.
	^ ConnectionClosed signal: aString
]

{ #category : 'private' }
ZnWebSocket >> assembleMessage [
	| first frame out |
	first := frame := self readFrameAfter: 0.
	first isControl ifTrue: [ ^ nil ].
	first opcode = 0 ifTrue: [ ZnParseError signal: 'There is no message to continue' ].
	out := (WriteStream on: ByteArray new) nextPutAll: first data; yourself.
	[ frame isFinal and: [ frame isControl not ] ] whileFalse: [
		(frame := self readFrameAfter: out position) isControl ifFalse: [
			frame opcode = 0 ifFalse: [ ZnParseError signal: 'A message began within another' ].
			out nextPutAll: frame data ] ].
	^ first opcode = 1 ifTrue: [ out contents utf8Decoded ] ifFalse: [ out contents ]
]

{ #category : 'private' }
ZnWebSocket >> readFrameAfter: count [
	| frame |
	frame := ZnWebSocketFrame
		readFrom: stream
		masked: isClient not
		limit: ((ZnCurrentOptions at: #maximumEntitySize) ifNotNil: [ :limit | limit - count ]).
	frame opcode = 9 ifTrue: [ self send: 10 data: frame data ].
	frame opcode = 8 ifTrue: [
		closeCode := frame data size >= 2 ifTrue: [ (frame data first: 2) asInteger ].
		ConnectionClosed signal: 'The peer closed the WebSocket' ].
	^ frame
]
