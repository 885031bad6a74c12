Extension { #name : 'ZnResponse' }

{ #category : '*Zinc-Events' }
ZnResponse class >> events: aBlock [
	"aBlock is given a ZnEventSender, and the response ends when it does."
	| response |
	response := self ok: ((ZnEventStreamEntity type: 'text/event-stream') block: aBlock; yourself).
	response headers at: 'Cache-Control' put: 'no-cache'.
	^ response
]
