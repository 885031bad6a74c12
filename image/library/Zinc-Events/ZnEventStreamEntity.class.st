"
A body of events, which my block sends through a ZnEventSender.
"
Class {
	#name : 'ZnEventStreamEntity',
	#superclass : 'ZnWrittenEntity',
	#category : 'Zinc-Events',
	#package : 'Zinc-Events'
}

{ #category : 'testing' }
ZnEventStreamEntity >> isOpenEnded [
	^ true
]

{ #category : 'reading and writing' }
ZnEventStreamEntity >> writeOn: aStream [
	aStream flush.
	block value: (ZnEventSender on: aStream)
]
