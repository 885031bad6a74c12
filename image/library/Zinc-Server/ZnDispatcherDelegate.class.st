"
Maps whole paths to blocks, which are given the request and a response to fill in.
"
Class {
	#name : 'ZnDispatcherDelegate',
	#superclass : 'Object',
	#instVars : [
		'blocks'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'initialization' }
ZnDispatcherDelegate >> initialize [
	blocks := Dictionary new
]

{ #category : 'accessing' }
ZnDispatcherDelegate >> map: aPath to: aBlock [
	blocks := blocks copy at: (aPath withoutPrefix: '/') put: aBlock; yourself
]

{ #category : 'handling' }
ZnDispatcherDelegate >> handleRequest: aRequest [
	| response |
	response := ZnResponse statusCode: 200.
	(blocks at: aRequest uri path ifAbsent: [ ^ ZnResponse notFound: aRequest uri ]) value: aRequest value: response.
	^ response
]

{ #category : 'handling' }
ZnDispatcherDelegate >> value: aRequest [
	^ self handleRequest: aRequest
]
