"
A stream that is encrypted with TLS once it has been sent connect, as the client, or accept, as the server. Its socket may have carried plain text before. Set up sslSession first.
"
Class {
	#name : 'ZdcSecureSocketStream',
	#superclass : 'ZdcSocketStream',
	#instVars : [
		'sslSession'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'accessing' }
ZdcSecureSocketStream >> sslSession [
	^ sslSession ifNil: [ sslSession := ZdcPluginSSLSession new ]
]

{ #category : 'accessing' }
ZdcSecureSocketStream >> sslSession: aSession [
	sslSession := aSession
]

{ #category : 'initialization' }
ZdcSecureSocketStream >> connectToHostNamed: aString port: port [
	self sslSession serverName ifNil: [ sslSession serverName: aString ].
	super connectToHostNamed: aString port: port
]

{ #category : 'handshaking' }
ZdcSecureSocketStream >> connect [
	"With no server name, the certificate must be for the peer's address."
	self shakeHandsWith: (self sslSession serverName ifNil: [ socket remoteAddress printString ])
]

{ #category : 'handshaking' }
ZdcSecureSocketStream >> accept [
	self shakeHandsWith: nil
]

{ #category : 'private' }
ZdcSecureSocketStream >> shakeHandsWith: serverNameOrNil [
	"Plain text that was read ahead would pass for what came encrypted."
	self flush.
	[
		self isInBufferEmpty ifFalse: [ TLSError signal: 'The peer sent data before the TLS handshake' ].
		self sslSession secure: socket server: serverNameOrNil timeout: timeout ] ifCurtailed: [ socket destroy ]
]
