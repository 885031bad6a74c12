"
A stream that is encrypted with TLS once it has been sent connect, as the client, or accept, as the server. Its socket may have carried plain text before. Set up sslSession first.
"
Class {
	#name : 'ZdcSecureSocketStream',
	#superclass : 'ZdcAbstractSocketStream',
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

{ #category : 'handshaking' }
ZdcSecureSocketStream >> connect [
	"With no server name, the certificate must be for the host that my socket was connected to."
	self shakeHandsWith: (self sslSession serverName ifNil: [ socket hostName ])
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
