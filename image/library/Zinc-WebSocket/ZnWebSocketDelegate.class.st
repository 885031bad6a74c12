"
Accepts WebSockets, under a first path segment if I have one, and gives each to my handler. A browser lets any site open one, with its cookies: check the request's Origin first where that matters.
"
Class {
	#name : 'ZnWebSocketDelegate',
	#superclass : 'Object',
	#instVars : [
		'prefix',
		'handler'
	],
	#category : 'Zinc-WebSocket',
	#package : 'Zinc-WebSocket'
}

{ #category : 'instance creation' }
ZnWebSocketDelegate class >> handler: aBlock [
	^ self new handler: aBlock; yourself
]

{ #category : 'instance creation' }
ZnWebSocketDelegate class >> map: aString to: aBlock [
	^ (self handler: aBlock) prefix: aString; yourself
]

{ #category : 'accessing' }
ZnWebSocketDelegate >> prefix [
	^ prefix
]

{ #category : 'accessing' }
ZnWebSocketDelegate >> prefix: aString [
	prefix := aString
]

{ #category : 'accessing' }
ZnWebSocketDelegate >> handler [
	^ handler
]

{ #category : 'accessing' }
ZnWebSocketDelegate >> handler: aBlock [
	handler := aBlock
]

{ #category : 'accessing' }
ZnWebSocketDelegate >> continuation [
	^ [ :socket | handler value: socket ]
]

{ #category : 'handling' }
ZnWebSocketDelegate >> handleRequest: aRequest [
	| response |
	(prefix isNil or: [ prefix = aRequest uri firstPathSegment ]) ifFalse: [ ^ ZnResponse notFound: aRequest uri ].
	(self isValidWebSocketRequest: aRequest) ifTrue: [ ^ self webSocketResponseForRequest: aRequest ].
	response := ZnResponse badRequest: aRequest.
	response headers at: 'Sec-WebSocket-Version' put: '13'.
	^ response
]

{ #category : 'handling' }
ZnWebSocketDelegate >> value: aRequest [
	^ self handleRequest: aRequest
]

{ #category : 'handling' }
ZnWebSocketDelegate >> isValidWebSocketRequest: aRequest [
	^ aRequest method == #GET and: [
		(ZnWebSocketUtils isUpgrade: aRequest) and: [
			(aRequest headers at: 'Sec-WebSocket-Version' ifAbsent: [ nil ]) = '13' and: [
				(aRequest headers at: 'Sec-WebSocket-Key' ifAbsent: [ '' ]) size = 24 ] ] ]
]

{ #category : 'handling' }
ZnWebSocketDelegate >> webSocketResponseForRequest: aRequest [
	^ ZnWebSocketResponse new
		statusLine: (ZnStatusLine code: 101);
		headers: (self responseHeadersForKey: (ZnWebSocketUtils handshake: (aRequest headers singleAt: 'Sec-WebSocket-Key' ifAbsent: [ '' ])));
		continuation: self continuation;
		yourself
]

{ #category : 'handling' }
ZnWebSocketDelegate >> responseHeadersForKey: aString [
	^ ZnHeaders defaultResponseHeaders
		at: 'Upgrade' put: 'websocket';
		at: 'Connection' put: 'Upgrade';
		at: 'Sec-WebSocket-Accept' put: aString;
		yourself
]
