"
A server for HTTPS. Its certificate is a PEM file that has the private key too, and is read at each start.
"
Class {
	#name : 'ZnSecureServer',
	#superclass : 'ZnServer',
	#instVars : [
		'sslSession'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'options' }
ZnSecureServer >> certificate [
	^ self optionAt: #certificate ifAbsent: [ nil ]
]

{ #category : 'options' }
ZnSecureServer >> certificate: aFile [
	self optionAt: #certificate put: aFile
]

{ #category : 'accessing' }
ZnSecureServer >> scheme [
	^ #https
]

{ #category : 'serving connections' }
ZnSecureServer >> streamOn: aSocket [
	^ (ZdcSecureSocketStream on: aSocket) sslSession: sslSession copy; timeout: self requestTimeout; accept; timeout: self timeout; yourself
]

{ #category : 'private' }
ZnSecureServer >> listen [
	self certificate ifNil: [ TLSError signal: 'A secure server needs a certificate' ].
	sslSession := ZdcPluginSSLSession new certificateName: self certificate; checkCertificate; yourself.
	super listen
]
