"
One request in one message. Each answers the ZnResponse.
"
Class {
	#name : 'ZnEasy',
	#superclass : 'Object',
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'requests' }
ZnEasy class >> client [
	^ ZnClient new beOneShot; yourself
]

{ #category : 'requests' }
ZnEasy class >> get: aUrl [
	^ self client get: aUrl; response
]

{ #category : 'requests' }
ZnEasy class >> head: aUrl [
	^ self client head: aUrl; response
]

{ #category : 'requests' }
ZnEasy class >> delete: aUrl [
	^ self client delete: aUrl; response
]

{ #category : 'requests' }
ZnEasy class >> post: aUrl data: anEntity [
	^ self client url: aUrl; entity: anEntity; post; response
]

{ #category : 'requests' }
ZnEasy class >> put: aUrl data: anEntity [
	^ self client url: aUrl; entity: anEntity; put; response
]

{ #category : 'requests' }
ZnEasy class >> get: aUrl username: name password: password [
	^ self client username: name password: password; get: aUrl; response
]

{ #category : 'requests' }
ZnEasy class >> head: aUrl username: name password: password [
	^ self client username: name password: password; head: aUrl; response
]

{ #category : 'requests' }
ZnEasy class >> delete: aUrl username: name password: password [
	^ self client username: name password: password; delete: aUrl; response
]

{ #category : 'requests' }
ZnEasy class >> post: aUrl data: anEntity username: name password: password [
	^ self client username: name password: password; url: aUrl; entity: anEntity; post; response
]

{ #category : 'requests' }
ZnEasy class >> put: aUrl data: anEntity username: name password: password [
	^ self client username: name password: password; url: aUrl; entity: anEntity; put; response
]
