"
A client that enforces success got another status.
"
Class {
	#name : 'ZnHttpUnsuccessful',
	#superclass : 'Error',
	#instVars : [
		'response'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'accessing' }
ZnHttpUnsuccessful >> response [
	^ response
]

{ #category : 'accessing' }
ZnHttpUnsuccessful >> response: aResponse [
	response := aResponse
]
