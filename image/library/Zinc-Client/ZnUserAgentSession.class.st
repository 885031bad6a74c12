"
What a client remembers from one request to the next.
"
Class {
	#name : 'ZnUserAgentSession',
	#superclass : 'Object',
	#instVars : [
		'cookieJar',
		'credentials'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'instance creation' }
ZnUserAgentSession class >> withCookieJar: aJar [
	^ self new cookieJar: aJar; yourself
]

{ #category : 'initialization' }
ZnUserAgentSession >> initialize [
	self resetCookies; resetCredentials
]

{ #category : 'initialization' }
ZnUserAgentSession >> resetCookies [
	cookieJar := ZnCookieJar new
]

{ #category : 'initialization' }
ZnUserAgentSession >> resetCredentials [
	credentials := OrderedCollection new
]

{ #category : 'accessing' }
ZnUserAgentSession >> cookieJar [
	^ cookieJar
]

{ #category : 'accessing' }
ZnUserAgentSession >> cookieJar: aJar [
	cookieJar := aJar
]

{ #category : 'accessing' }
ZnUserAgentSession >> credentials [
	^ credentials
]

{ #category : 'accessing' }
ZnUserAgentSession >> addCredential: aCredential [
	^ credentials add: aCredential
]

{ #category : 'accessing' }
ZnUserAgentSession >> credentialsForUrl: aUrl [
	^ credentials select: [ :each | each domain notNil and: [ each domain sameAs: aUrl host ] ]
]
