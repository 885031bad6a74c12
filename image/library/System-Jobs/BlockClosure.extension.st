Extension { #name : 'BlockClosure' }

{ #category : '*System-Jobs' }
BlockClosure >> asJob [
	^ Job block: self
]

{ #category : '*System-Jobs' }
BlockClosure >> asJobWithOwner: anObject [
	^ Job block: self owner: anObject
]
