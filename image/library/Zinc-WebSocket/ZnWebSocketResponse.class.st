"
Accepts a WebSocket, and then gives it to a block, in the connection's process. It is closed when the block ends.
"
Class {
	#name : 'ZnWebSocketResponse',
	#superclass : 'ZnResponse',
	#instVars : [
		'continuation'
	],
	#category : 'Zinc-WebSocket',
	#package : 'Zinc-WebSocket'
}

{ #category : 'accessing' }
ZnWebSocketResponse >> continuation [
	^ continuation
]

{ #category : 'accessing' }
ZnWebSocketResponse >> continuation: aBlock [
	continuation := aBlock
]

{ #category : 'writing' }
ZnWebSocketResponse >> useConnection: aStream [
	| socket |
	socket := ZnWebSocket onServerStream: aStream.
	[ continuation value: socket ] ifCurtailed: [ socket closeWith: 1011 ].
	socket close
]
