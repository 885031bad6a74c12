"
Answers requests with a block, or anything else that understands value:.
"
Class {
	#name : 'ZnValueDelegate',
	#superclass : 'Object',
	#instVars : [
		'object'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'instance creation' }
ZnValueDelegate class >> with: aBlock [
	^ self new object: aBlock; yourself
]

{ #category : 'accessing' }
ZnValueDelegate >> object [
	^ object
]

{ #category : 'accessing' }
ZnValueDelegate >> object: aBlock [
	object := aBlock
]

{ #category : 'handling' }
ZnValueDelegate >> handleRequest: aRequest [
	^ object value: aRequest
]

{ #category : 'handling' }
ZnValueDelegate >> value: aRequest [
	^ self handleRequest: aRequest
]
