"
One connection of a server, which one process serves from the first request to the last. isBusy says that a request is under way which deserves to be finished.
"
Class {
	#name : 'ZnServerConnection',
	#superclass : 'Object',
	#instVars : [
		'server',
		'socket',
		'stream',
		'address',
		'isBusy',
		'isEnding'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'instance creation' }
ZnServerConnection class >> server: aServer socket: aSocket [
	^ self new setServer: aServer socket: aSocket
]

{ #category : 'serving' }
ZnServerConnection >> serve [
	[
		[
			socket setOption: 'TCP_NODELAY' value: true.
			address := socket remoteAddress printString.
			stream := server streamOn: socket.
			(server admit: self)
				ifTrue: [ [ isEnding or: [ stream atEnd ] ] whileFalse: [ self serveRequest ] ]
				ifFalse: [ self refuseWith: (ZnResponse serviceUnavailable: 'There are too many connections') ] ]
			on: NetworkError
			do: [ ] ]
		ensure: [ socket destroy. server forget: self ]
]

{ #category : 'serving' }
ZnServerConnection >> isBusy [
	^ isBusy
]

{ #category : 'serving' }
ZnServerConnection >> endSoon [
	"From any process."
	isEnding := true.
	isBusy ifFalse: [ socket destroy ]
]

{ #category : 'private' }
ZnServerConnection >> setServer: aServer socket: aSocket [
	server := aServer.
	socket := aSocket.
	isBusy := isEnding := false
]

{ #category : 'private' }
ZnServerConnection >> serveRequest [
	| request response start |
	isBusy := true.
	request := self readRequest ifNil: [ ^ self ].
	start := server isLogging ifTrue: [ Processor clock ].
	response := server responseTo: request.
	(self isBodyUnread: request) ifTrue: [ isEnding := true ].
	response := self send: response for: request.
	start ifNotNil: [ server log: request answer: response after: Processor clock - start // 1000 ].
	stream finishReadingWithin: nil bytesPerSecond: nil.
	response code = 101 ifTrue: [ ^ self handOverTo: response ].
	(self isBodyUnread: request) ifTrue: [ self linger ].
	isBusy := false
]

{ #category : 'private' }
ZnServerConnection >> readRequest [
	"nil if it was refused."
	| failure |
	stream finishReadingWithin: server requestTimeout bytesPerSecond: server minimumDataRate.
	failure := [
		| request |
		request := server reader value: stream.
		(request isHttp10 or: [ (request headers at: 'Host' ifAbsent: [ nil ]) isString ]) ifFalse: [
			ZnParseError signal: 'A request must have one Host header' ].
		request headers put: ZnConstants remoteAddressHeader value: address.
		^ request ]
		on: Error
		do: [ :error | server log: ZnServerReadErrorEvent about: error. error ].
	self refuseWith: (ZnResponse
		statusCode: ((failure isKindOf: ConnectionTimedOut) ifTrue: [ 408 ] ifFalse: [ 400 ])
		about: failure class name , ': ' , failure messageText asString).
	^ nil
]

{ #category : 'private' }
ZnServerConnection >> isBodyUnread: aRequest [
	"What is left of it would be taken for the next request."
	| entity |
	entity := aRequest entity ifNil: [ ^ false ].
	^ entity isStreaming and: [ ((entity stream isKindOf: ZnBodyReadStream) and: [ entity stream isFinished ]) not ]
]

{ #category : 'private' }
ZnServerConnection >> refuseWith: aResponse [
	isEnding := true.
	aResponse setConnectionClose; writeOn: stream.
	stream flush.
	self linger
]

{ #category : 'private' }
ZnServerConnection >> linger [
	"Closing with input unread would reset the connection, and could take the response with it."
	isBusy := false.
	socket closeAndDestroy: 2
]

{ #category : 'private' }
ZnServerConnection >> send: aResponse for: aRequest [
	"Answers what was sent. Once some of it has gone, a failure can only cut it off."
	| before failure |
	before := stream sentCount.
	failure := [ ^ self write: aResponse for: aRequest ] on: Error do: [ :error |
		((error isKindOf: NetworkError) and: [ stream sentCount > before ]) ifFalse: [ server reportHandlerError: error ].
		error ].
	stream discardOutput.
	stream sentCount > before ifTrue: [ ^ ConnectionClosed signal: 'The response was cut off' ].
	^ self write: (server responseToError: failure) for: aRequest
]

{ #category : 'private' }
ZnServerConnection >> write: aResponse for: aRequest [
	"A handler may answer one response to many requests at once, so a copy is adapted."
	| response |
	response := aResponse copy.
	[
		self adapt: response to: aRequest.
		aRequest method == #HEAD
			ifTrue: [ response writeHeadOn: stream firstLine: response statusLine parts ]
			ifFalse: [ response writeOn: stream ].
		stream flush ] ensure: [ response entity ifNotNil: [ :entity | entity close ] ].
	^ response
]

{ #category : 'private' }
ZnServerConnection >> adapt: aResponse to: aRequest [
	aRequest isHttp10
		ifTrue: [ aResponse statusLine version: 'HTTP/1.0'. aResponse headers removeKey: 'Transfer-Encoding' ifAbsent: [ ] ]
		ifFalse: [ (server shouldCompress: aResponse for: aRequest) ifTrue: [
			aResponse setContentEncodingGzip; setTransferEncodingChunked.
			aResponse headers at: 'Vary' add: 'Accept-Encoding' ] ].
	aResponse isOpenEnded ifTrue: [
		isBusy := false.
		isEnding ifTrue: [ socket destroy ].
		aResponse code = 101 ifTrue: [ ^ self ] ].
	(aRequest wantsConnectionClose or: [ aResponse isConnectionClose ]) ifTrue: [ isEnding := true ].
	aRequest isHttp10 ifTrue: [
		(aResponse hasEntity and: [ aResponse entity hasContentLength not ]) ifTrue: [ isEnding := true ].
		aResponse setConnectionKeepAlive ].
	isEnding ifTrue: [ aResponse setConnectionClose ]
]

{ #category : 'private' }
ZnServerConnection >> handOverTo: aResponse [
	isEnding := true.
	[ aResponse useConnection: stream ] on: Error do: [ :error |
		(error isKindOf: NetworkError) ifFalse: [ server reportHandlerError: error ] ]
]
