"
Signalled anywhere under a handler, ends it with a response.
"
Class {
	#name : 'ZnRespond',
	#superclass : 'Notification',
	#instVars : [
		'response'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'signaling' }
ZnRespond class >> signalWith: aResponse [
	^ self new response: aResponse; signal
]

{ #category : 'accessing' }
ZnRespond >> response [
	^ response
]

{ #category : 'accessing' }
ZnRespond >> response: aResponse [
	response := aResponse
]
