"
A server has met an error. It is announced while the stack that signalled it is still there.
"
Class {
	#name : 'ZnServerErrorEvent',
	#superclass : 'ZnServerLogEvent',
	#instVars : [
		'exception'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'accessing' }
ZnServerErrorEvent >> exception [
	^ exception
]

{ #category : 'accessing' }
ZnServerErrorEvent >> exception: anException [
	exception := anException
]

{ #category : 'printing' }
ZnServerErrorEvent >> printContentsOn: aStream [
	aStream nextPutAll: exception description
]
