"
Opens connections to URLs, directly or through a proxy. The default instance has the settings of the whole program.
"
Class {
	#name : 'ZnNetworkingUtils',
	#superclass : 'Object',
	#instVars : [
		'socketStreamClass',
		'secureSocketStreamClass',
		'proxyUrl'
	],
	#classVars : [
		'Default',
		'Timeout'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'accessing' }
ZnNetworkingUtils class >> default [
	^ Default ifNil: [ Default := self new ]
]

{ #category : 'accessing' }
ZnNetworkingUtils class >> default: anInstance [
	Default := anInstance
]

{ #category : 'accessing' }
ZnNetworkingUtils class >> defaultSocketStreamTimeout [
	^ Timeout ifNil: [ 30 ]
]

{ #category : 'accessing' }
ZnNetworkingUtils class >> defaultSocketStreamTimeout: seconds [
	Timeout := seconds
]

{ #category : 'accessing' }
ZnNetworkingUtils class >> socketStreamTimeout [
	^ ZnConnectionTimeout value
]

{ #category : 'accessing' }
ZnNetworkingUtils class >> ipAddressToString: bytes [
	^ NetNameResolver stringFromAddress: bytes
]

{ #category : 'connecting' }
ZnNetworkingUtils class >> socketStreamToUrl: aUrl [
	^ self default socketStreamToUrl: aUrl
]

{ #category : 'connecting' }
ZnNetworkingUtils class >> socketStreamOn: aSocket [
	^ self default socketStreamOn: aSocket
]

{ #category : 'initialization' }
ZnNetworkingUtils >> initialize [
	socketStreamClass := ZdcSocketStream.
	secureSocketStreamClass := ZdcSecureSocketStream
]

{ #category : 'accessing' }
ZnNetworkingUtils >> socketStreamClass [
	^ socketStreamClass
]

{ #category : 'accessing' }
ZnNetworkingUtils >> socketStreamClass: aClass [
	socketStreamClass := aClass
]

{ #category : 'accessing' }
ZnNetworkingUtils >> secureSocketStreamClass [
	^ secureSocketStreamClass
]

{ #category : 'accessing' }
ZnNetworkingUtils >> secureSocketStreamClass: aClass [
	secureSocketStreamClass := aClass
]

{ #category : 'accessing' }
ZnNetworkingUtils >> proxyUrl [
	^ proxyUrl
]

{ #category : 'accessing' }
ZnNetworkingUtils >> proxyUrl: aUrlOrNil [
	"For every host but this one. It may have a user's name and password."
	proxyUrl := aUrlOrNil ifNotNil: [ aUrlOrNil asZnUrl ]
]

{ #category : 'accessing' }
ZnNetworkingUtils >> proxyFor: aUrl [
	^ aUrl isLocalHost ifFalse: [ proxyUrl ]
]

{ #category : 'connecting' }
ZnNetworkingUtils >> socketStreamOn: aSocket [
	^ (socketStreamClass on: aSocket) binary; timeout: ZnConnectionTimeout value; yourself
]

{ #category : 'connecting' }
ZnNetworkingUtils >> unixSocketOnFile: aFile [
	^ Socket new connectToPath: aFile asFileReference fullName; yourself
]

{ #category : 'connecting' }
ZnNetworkingUtils >> socketStreamToUrl: aUrl [
	^ self socketStreamToUrl: aUrl proxy: (self proxyFor: aUrl) session: ZdcPluginSSLSession new
]

{ #category : 'connecting' }
ZnNetworkingUtils >> socketStreamToUrl: aUrl proxy: proxyOrNil session: anSSLSession [
	"For a secure scheme the stream is encrypted from end to end."
	| peer stream |
	peer := proxyOrNil ifNil: [ aUrl ].
	stream := (self socketStreamOn: Socket newTCP) connectToHostNamed: peer host port: peer portOrDefault; yourself.
	^ [
		(proxyOrNil notNil and: [ aUrl scheme ~~ #http ]) ifTrue: [ self tunnel: stream to: aUrl proxy: proxyOrNil ].
		aUrl hasSecureScheme
			ifTrue: [
				anSSLSession serverName ifNil: [ anSSLSession serverName: aUrl host ].
				(secureSocketStreamClass on: stream socket) timeout: stream timeout; sslSession: anSSLSession; connect; yourself ]
			ifFalse: [ stream ] ] ifCurtailed: [ stream destroy ]
]

{ #category : 'connecting' }
ZnNetworkingUtils >> authorize: aRequest forProxy: aUrl [
	aUrl hasUsername ifTrue: [
		aRequest headers at: 'Proxy-Authorization' put: (ZnUtils basicAuthorizationOf: aUrl username password: aUrl password) ]
]

{ #category : 'private' }
ZnNetworkingUtils >> tunnel: aStream to: aUrl proxy: proxy [
	| request response |
	request := ZnRequest method: #CONNECT url: aUrl.
	self authorize: request forProxy: proxy.
	request writeOn: aStream firstLine: { #CONNECT. aUrl authorityWithPort. ZnConstants defaultHTTPVersion }.
	aStream flush.
	response := ZnResponse readHeaderFrom: aStream.
	response isSuccess ifFalse: [ NetworkError signal: 'The proxy refused a tunnel with status ' , response code printString ]
]

{ #category : 'listening' }
ZnNetworkingUtils class >> listenBacklogSize [
	^ 4096
]

{ #category : 'listening' }
ZnNetworkingUtils class >> serverSocketOn: port [
	^ self default serverSocketOn: port
]

{ #category : 'listening' }
ZnNetworkingUtils class >> serverSocketOn: port interface: anAddress [
	^ self default serverSocketOn: port interface: anAddress
]

{ #category : 'listening' }
ZnNetworkingUtils >> serverSocketOn: port [
	^ self serverSocketOn: port interface: Socket wildcardAddress
]

{ #category : 'listening' }
ZnNetworkingUtils >> serverSocketOn: port interface: anAddress [
	| socket |
	socket := Socket newTCP.
	[ socket listenOn: port backlogSize: self class listenBacklogSize interface: anAddress ] ifCurtailed: [ socket destroy ].
	^ socket
]
