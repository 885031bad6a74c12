"
Lets through the requests that have one of my users' names and passwords. passwords is replaced and never changed.
"
Class {
	#name : 'ZnBasicAuthenticator',
	#superclass : 'Object',
	#instVars : [
		'passwords',
		'realm'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'instance creation' }
ZnBasicAuthenticator class >> username: name password: password [
	^ self new atUsername: name putPassword: password; yourself
]

{ #category : 'instance creation' }
ZnBasicAuthenticator class >> username: name password: password realm: aString [
	^ (self username: name password: password) realm: aString; yourself
]

{ #category : 'instance creation' }
ZnBasicAuthenticator class >> defaultRealm [
	^ ZnConstants frameworkName
]

{ #category : 'initialization' }
ZnBasicAuthenticator >> initialize [
	realm := self class defaultRealm.
	self removeAll
]

{ #category : 'accessing' }
ZnBasicAuthenticator >> realm [
	^ realm
]

{ #category : 'accessing' }
ZnBasicAuthenticator >> realm: aString [
	realm := aString
]

{ #category : 'accessing' }
ZnBasicAuthenticator >> atUsername: name putPassword: password [
	passwords := passwords copy at: name put: password; yourself
]

{ #category : 'accessing' }
ZnBasicAuthenticator >> removeUsername: name [
	passwords := passwords copy removeKey: name; yourself
]

{ #category : 'accessing' }
ZnBasicAuthenticator >> removeAll [
	passwords := Dictionary new
]

{ #category : 'accessing' }
ZnBasicAuthenticator >> authHeader [
	^ 'Basic realm="' , realm , '"'
]

{ #category : 'authenticating' }
ZnBasicAuthenticator >> authenticateRequest: aRequest do: aBlock [
	^ (self isRequestAuthenticated: aRequest) ifTrue: aBlock ifFalse: [ ZnResponse unauthorized: self authHeader ]
]

{ #category : 'authenticating' }
ZnBasicAuthenticator >> isRequestAuthenticated: aRequest [
	"Digests are compared, so that the time taken tells nothing of the password."
	| given |
	given := [ aRequest basicAuthentication ] on: Error do: [ ^ false ].
	^ (SHA256 hashMessage: given second utf8Encoded) = (SHA256 hashMessage: (passwords at: given first ifAbsent: [ ^ false ]) utf8Encoded)
]
