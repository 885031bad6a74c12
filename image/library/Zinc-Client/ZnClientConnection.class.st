"
A client's open connection, if it has one, and the exchange of one request for its response. origin says whom it reaches, and how.
"
Class {
	#name : 'ZnClientConnection',
	#superclass : 'Object',
	#instVars : [
		'stream',
		'origin',
		'lastUsed'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'accessing' }
ZnClientConnection >> stream [
	^ stream
]

{ #category : 'testing' }
ZnClientConnection >> isConnected [
	^ stream notNil and: [ stream isConnected ]
]

{ #category : 'exchanging' }
ZnClientConnection >> send: aRequest for: aClient [
	"A server may close an idle connection just as it is used again. Only a request that does no harm twice is then repeated."
	| wanted |
	wanted := { ZnClient originOf: aRequest url. aClient proxyFor: aRequest url }.
	(self canReach: wanted within: aClient connectionReuseTimeout) ifTrue: [
		[ ^ self exchange: aRequest for: aClient ] on: ConnectionClosed do: [ :error | (aClient mayRepeat: aRequest) ifFalse: [ error pass ] ] ].
	self close.
	stream := ZnNetworkingUtils default socketStreamToUrl: aRequest url proxy: wanted last session: aClient sslSession copy.
	origin := wanted.
	^ self exchange: aRequest for: aClient
]

{ #category : 'exchanging' }
ZnClientConnection >> close [
	stream ifNotNil: [ stream destroy ].
	stream := nil
]

{ #category : 'exchanging' }
ZnClientConnection >> doNotReuse [
	origin := nil
]

{ #category : 'private' }
ZnClientConnection >> canReach: wanted within: seconds [
	^ origin = wanted and: [
		self isConnected and: [ stream isDataAvailable not and: [ Processor clock - lastUsed < (seconds * 1000000) ] ] ]
]

{ #category : 'private' }
ZnClientConnection >> exchange: aRequest for: aClient [
	| response |
	stream timeout: aClient timeout.
	[
		self write: aRequest.
		response := self readResponseTo: aRequest for: aClient ] ifCurtailed: [ self close ].
	lastUsed := Processor clock.
	(response entity notNil and: [ response entity isStreaming ]) ifTrue: [ self doNotReuse. ^ response ].
	(aRequest wantsConnectionClose or: [ response wantsConnectionClose ]) ifTrue: [ self close ].
	^ response
]

{ #category : 'private' }
ZnClientConnection >> write: aRequest [
	"A server that refuses a body may hang up before it has all come, and its answer says why."
	| parts |
	parts := aRequest requestLine parts.
	(origin last notNil and: [ aRequest url scheme == #http ]) ifTrue: [
		ZnNetworkingUtils default authorize: aRequest forProxy: origin last.
		parts at: 2 put: 'http://' , aRequest url authority , parts second ].
	[ aRequest writeOn: stream firstLine: parts. stream flush ]
		on: ConnectionClosed
		do: [ :error | stream isDataAvailable ifFalse: [ error pass ] ]
]

{ #category : 'private' }
ZnClientConnection >> readResponseTo: aRequest for: aClient [
	| response |
	aClient reader ifNotNil: [ :reader | ^ reader value: stream ].
	response := self readFinalHead.
	aRequest method == #HEAD ifFalse: [
		response readEntityFrom: stream configuredBy: [ :reader |
			aClient streaming ifTrue: [ reader streaming ].
			aClient isBinary ifTrue: [ reader binary ] ] ].
	^ response
]

{ #category : 'private' }
ZnClientConnection >> readFinalHead [
	16 timesRepeat: [
		| response |
		response := ZnResponse readHeaderFrom: stream.
		(response isInformational and: [ response code ~= 101 ]) ifFalse: [ ^ response ] ].
	^ ZnParseError signal: 'The server sends nothing but interim responses'
]
