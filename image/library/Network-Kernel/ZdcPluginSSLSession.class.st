"
How one connection uses TLS. A client checks the server's certificate and name against the system's roots and those that were added, unless it is sent disableCertificateVerification. Certificates and keys are PEM files.
"
Class {
	#name : 'ZdcPluginSSLSession',
	#superclass : 'Object',
	#instVars : [
		'serverName',
		'certificateName',
		'identity',
		'roots',
		'verifies',
		'socket'
	],
	#classVars : [
		'TrustedRoots',
		'UncheckedHosts'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'trust' }
ZdcPluginSSLSession class >> trustCertificate: aFile [
	"For every later connection of this program."
	TrustedRoots := self trustedRoots , (self read: aFile)
]

{ #category : 'trust' }
ZdcPluginSSLSession class >> trustedRoots [
	^ TrustedRoots ifNil: [ #[ ] ]
]

{ #category : 'trust' }
ZdcPluginSSLSession class >> disableCertificateVerificationFor: aHostName [
	"For a library that makes its own sessions."
	UncheckedHosts := self uncheckedHosts copyWith: aHostName asLowercase
]

{ #category : 'trust' }
ZdcPluginSSLSession class >> uncheckedHosts [
	^ UncheckedHosts ifNil: [ #( ) ]
]

{ #category : 'trust' }
ZdcPluginSSLSession class >> resetTrust [
	TrustedRoots := UncheckedHosts := nil
]

{ #category : 'trust' }
ZdcPluginSSLSession class >> read: aFile [
	^ (aFile asFileReference binaryReadStreamDo: [ :in | in upToEnd ]) copyWith: 10
]

{ #category : 'initialization' }
ZdcPluginSSLSession >> initialize [
	identity := roots := #[ ].
	verifies := true
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> serverName [
	^ serverName
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> serverName: aString [
	serverName := aString
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> certificateName [
	^ certificateName
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> certificateName: aFile [
	"This end's certificate, those that lead from it to a root, and its private key."
	certificateName := aFile.
	identity := aFile ifNil: [ #[ ] ] ifNotNil: [ self class read: aFile ]
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> checkCertificate [
	"Signals a TLSError unless a server could use it."
	SocketDescriptor check: (SocketDescriptor checkIdentity: identity)
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> trustCertificate: aFile [
	roots := roots , (self class read: aFile)
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> disableCertificateVerification [
	verifies := false
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> peerCertificate [
	"In DER, or nil."
	^ socket ifNotNil: [ socket peerCertificate ]
]

{ #category : 'accessing' }
ZdcPluginSSLSession >> certificateVerificationState [
	"0 if the peer's certificate was checked, and -1 if not. One that fails its check ends the handshake."
	^ (verifies and: [ self peerCertificate notNil ]) ifTrue: [ 0 ] ifFalse: [ -1 ]
]

{ #category : 'testing' }
ZdcPluginSSLSession >> isConnected [
	^ socket notNil and: [ socket isConnected ]
]

{ #category : 'handshaking' }
ZdcPluginSSLSession >> secure: aSocket server: nameOrNil timeout: seconds [
	(nameOrNil notNil and: [ self class uncheckedHosts includes: nameOrNil asLowercase ]) ifTrue: [ verifies := false ].
	aSocket
		startTLSWith: (nameOrNil ifNotNil: [ nameOrNil asString copyWithoutAll: '[]' ])
		identity: identity
		roots: (verifies ifTrue: [ self class trustedRoots , roots ])
		timeout: seconds.
	socket := aSocket
]
