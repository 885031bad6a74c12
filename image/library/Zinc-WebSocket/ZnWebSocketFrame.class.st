"
A frame of the WebSocket protocol, with its data unmasked. Opcode 0 continues a message, 1 is text, 2 bytes, 8 close, 9 ping and 10 pong.
"
Class {
	#name : 'ZnWebSocketFrame',
	#superclass : 'Object',
	#instVars : [
		'opcode',
		'isFinal',
		'data'
	],
	#category : 'Zinc-WebSocket',
	#package : 'Zinc-WebSocket'
}

{ #category : 'instance creation' }
ZnWebSocketFrame class >> opcode: anInteger data: bytes [
	^ self new setOpcode: anInteger isFinal: true data: bytes
]

{ #category : 'instance creation' }
ZnWebSocketFrame class >> readFrom: aStream masked: isMasked limit: count [
	^ self new readFrom: aStream masked: isMasked limit: count; yourself
]

{ #category : 'accessing' }
ZnWebSocketFrame >> opcode [
	^ opcode
]

{ #category : 'accessing' }
ZnWebSocketFrame >> data [
	^ data
]

{ #category : 'testing' }
ZnWebSocketFrame >> isFinal [
	^ isFinal
]

{ #category : 'testing' }
ZnWebSocketFrame >> isControl [
	^ opcode >= 8
]

{ #category : 'reading and writing' }
ZnWebSocketFrame >> readFrom: aStream masked: isMasked limit: count [
	| head size mask |
	head := self next: 2 from: aStream.
	isFinal := head first >= 128.
	opcode := head first bitAnd: 127.
	size := head second bitAnd: 127.
	((#( 0 1 2 8 9 10 ) includes: opcode) and: [ head second >= 128 = isMasked and: [ self isControl not or: [ isFinal and: [ size < 126 ] ] ] ])
		ifFalse: [ ZnParseError signal: 'The frame is not allowed' ].
	size >= 126 ifTrue: [ size := (self next: (size = 126 ifTrue: [ 2 ] ifFalse: [ 8 ]) from: aStream) asInteger ].
	self isControl ifFalse: [ ZnEntityTooLarge check: size limit: count ].
	mask := isMasked ifTrue: [ self next: 4 from: aStream ].
	data := self apply: mask to: (self next: size from: aStream)
]

{ #category : 'reading and writing' }
ZnWebSocketFrame >> writeOn: aStream masked: isMasked [
	| flag mask |
	flag := isMasked ifTrue: [ 128 ] ifFalse: [ 0 ].
	aStream nextPut: 128 + opcode.
	data size < 126
		ifTrue: [ aStream nextPut: flag + data size ]
		ifFalse: [
			data size < 65536
				ifTrue: [ aStream nextPut: flag + 126; nextPutAll: (data size asByteArrayOfSize: 2) ]
				ifFalse: [ aStream nextPut: flag + 127; nextPutAll: (data size asByteArrayOfSize: 8) ] ].
	isMasked ifTrue: [ aStream nextPutAll: (mask := SocketDescriptor randomBytes: 4) ].
	aStream nextPutAll: (self apply: mask to: data)
]

{ #category : 'private' }
ZnWebSocketFrame >> setOpcode: anInteger isFinal: aBoolean data: bytes [
	opcode := anInteger.
	isFinal := aBoolean.
	data := bytes
]

{ #category : 'private' }
ZnWebSocketFrame >> next: count from: aStream [
	| bytes |
	bytes := aStream next: count.
	^ bytes size = count ifTrue: [ bytes ] ifFalse: [ ConnectionClosed signal: 'The connection ended with no closing frame' ]
]

{ #category : 'private' }
ZnWebSocketFrame >> apply: maskOrNil to: bytes [
	| result |
	maskOrNil ifNil: [ ^ bytes ].
	result := ByteArray new: bytes size.
	1 to: bytes size do: [ :index | result at: index put: ((bytes at: index) bitXor: (maskOrNil at: (index - 1 bitAnd: 3) + 1)) ].
	^ result
]
