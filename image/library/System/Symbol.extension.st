Extension { #name : 'Symbol' }

{ #category : '*System' }
Symbol >> implementors [

	^ SystemNavigation default allImplementorsOf: self
]

{ #category : '*System' }
Symbol >> senders [

	^ SystemNavigation default allSendersOf: self
]
