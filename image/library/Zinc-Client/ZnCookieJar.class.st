"
The cookies that a client has been given. It keeps the latest 1,000.
"
Class {
	#name : 'ZnCookieJar',
	#superclass : 'Object',
	#instVars : [
		'cookies'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'initialization' }
ZnCookieJar >> initialize [
	cookies := OrderedCollection new
]

{ #category : 'accessing' }
ZnCookieJar >> cookies [
	^ cookies
]

{ #category : 'accessing' }
ZnCookieJar >> cookiesForUrl: aUrl [
	^ cookies select: [ :each | (each isFor: aUrl) and: [ each isExpired not ] ]
]

{ #category : 'accessing' }
ZnCookieJar >> cookieAt: name forUrl: aUrl [
	^ (self cookiesForUrl: aUrl) detect: [ :each | each name = name ] ifNone: [ nil ]
]

{ #category : 'adding and removing' }
ZnCookieJar >> add: aCookie [
	"One that has expired only removes its like."
	self remove: aCookie.
	aCookie isExpired ifFalse: [ cookies add: aCookie ].
	cookies size > 1000 ifTrue: [ cookies removeFirst ].
	^ aCookie
]

{ #category : 'adding and removing' }
ZnCookieJar >> remove: aCookie [
	cookies remove: aCookie ifAbsent: [ ]
]

{ #category : 'adding and removing' }
ZnCookieJar >> removeAll [
	cookies removeAll
]
