"
The opening handshake of the WebSocket protocol (RFC 6455).
"
Class {
	#name : 'ZnWebSocketUtils',
	#superclass : 'Object',
	#category : 'Zinc-WebSocket',
	#package : 'Zinc-WebSocket'
}

{ #category : 'handshaking' }
ZnWebSocketUtils class >> newClientKey [
	^ (SocketDescriptor randomBytes: 16) base64Encoded
]

{ #category : 'handshaking' }
ZnWebSocketUtils class >> handshake: aKey [
	^ (SHA1 hashMessage: (aKey , '258EAFA5-E914-47DA-95CA-C5AB0DC85B11') asByteArray) base64Encoded
]

{ #category : 'handshaking' }
ZnWebSocketUtils class >> isUpgrade: aMessage [
	^ (aMessage headers at: 'Upgrade' includesToken: 'websocket') and: [ aMessage headers at: 'Connection' includesToken: 'upgrade' ]
]
