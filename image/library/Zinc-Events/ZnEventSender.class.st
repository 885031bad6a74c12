"
Sends events to one client, each at once, from any process. It signals ConnectionClosed when the client has gone.
"
Class {
	#name : 'ZnEventSender',
	#superclass : 'Object',
	#instVars : [
		'stream',
		'lock'
	],
	#category : 'Zinc-Events',
	#package : 'Zinc-Events'
}

{ #category : 'instance creation' }
ZnEventSender class >> on: aStream [
	^ self new setStream: aStream
]

{ #category : 'sending' }
ZnEventSender >> send: anEventOrString [
	self write: (anEventOrString isString ifTrue: [ ZnServerSentEvent data: anEventOrString ] ifFalse: [ anEventOrString ]) asByteArray
]

{ #category : 'sending' }
ZnEventSender >> ping [
	"A comment, which keeps the connection open and finds out whether it is."
	self write: #[ 58 10 10 ]
]

{ #category : 'private' }
ZnEventSender >> setStream: aStream [
	stream := aStream.
	lock := Mutex new
]

{ #category : 'private' }
ZnEventSender >> write: bytes [
	lock critical: [ stream nextPutAll: bytes; flush ]
]
