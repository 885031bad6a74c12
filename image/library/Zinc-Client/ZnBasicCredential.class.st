"
A user's name and password for one host. A client sends them when that host asks for basic authentication.
"
Class {
	#name : 'ZnBasicCredential',
	#superclass : 'Object',
	#instVars : [
		'username',
		'password',
		'realm',
		'domain'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'accessing' }
ZnBasicCredential >> username [
	^ username
]

{ #category : 'accessing' }
ZnBasicCredential >> username: aString [
	username := aString
]

{ #category : 'accessing' }
ZnBasicCredential >> password [
	^ password
]

{ #category : 'accessing' }
ZnBasicCredential >> password: aString [
	password := aString
]

{ #category : 'accessing' }
ZnBasicCredential >> realm [
	^ realm
]

{ #category : 'accessing' }
ZnBasicCredential >> realm: aString [
	realm := aString
]

{ #category : 'accessing' }
ZnBasicCredential >> domain [
	^ domain
]

{ #category : 'accessing' }
ZnBasicCredential >> domain: aString [
	domain := aString
]
