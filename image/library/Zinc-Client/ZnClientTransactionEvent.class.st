"
A client has got a response. duration is in milliseconds.
"
Class {
	#name : 'ZnClientTransactionEvent',
	#superclass : 'ZnClientLogEvent',
	#instVars : [
		'request',
		'response',
		'duration'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'accessing' }
ZnClientTransactionEvent >> request [
	^ request
]

{ #category : 'accessing' }
ZnClientTransactionEvent >> request: aRequest [
	request := aRequest
]

{ #category : 'accessing' }
ZnClientTransactionEvent >> response [
	^ response
]

{ #category : 'accessing' }
ZnClientTransactionEvent >> response: aResponse [
	response := aResponse
]

{ #category : 'accessing' }
ZnClientTransactionEvent >> duration [
	^ duration
]

{ #category : 'accessing' }
ZnClientTransactionEvent >> duration: milliseconds [
	duration := milliseconds
]

{ #category : 'printing' }
ZnClientTransactionEvent >> printContentsOn: aStream [
	self print: request answer: response after: duration on: aStream
]
