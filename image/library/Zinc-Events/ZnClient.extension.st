Extension { #name : 'ZnClient' }

{ #category : '*Zinc-Events' }
ZnClient >> eventsDo: aBlock [
	"Gets my URL, and gives aBlock each ZnServerSentEvent as it comes, until the server ends the response."
	| wasStreaming event |
	wasStreaming := self streaming.
	[
		self accept: 'text/event-stream'; streaming: true; get.
		(self isSuccess and: [ self entity notNil and: [ self isContentTypeAcceptable ] ]) ifFalse: [
			^ ZnHttpUnsuccessful new response: response; signal: 'The server answered no stream of events' ].
		[ (event := ZnServerSentEvent readFrom: self entity stream) isNil ] whileFalse: [ aBlock value: event ] ]
		ensure: [ self streaming: wasStreaming; close ]
]
