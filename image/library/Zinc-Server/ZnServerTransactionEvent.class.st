"
A server has answered a request. duration is in milliseconds.
"
Class {
	#name : 'ZnServerTransactionEvent',
	#superclass : 'ZnServerLogEvent',
	#instVars : [
		'request',
		'response',
		'duration'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'accessing' }
ZnServerTransactionEvent >> request [
	^ request
]

{ #category : 'accessing' }
ZnServerTransactionEvent >> request: aRequest [
	request := aRequest
]

{ #category : 'accessing' }
ZnServerTransactionEvent >> response [
	^ response
]

{ #category : 'accessing' }
ZnServerTransactionEvent >> response: aResponse [
	response := aResponse
]

{ #category : 'accessing' }
ZnServerTransactionEvent >> duration [
	^ duration
]

{ #category : 'accessing' }
ZnServerTransactionEvent >> duration: milliseconds [
	duration := milliseconds
]

{ #category : 'printing' }
ZnServerTransactionEvent >> printContentsOn: aStream [
	self print: request answer: response after: duration on: aStream
]
