Extension { #name : 'Object' }

{ #category : '*Text-URLs' }
Object >> addedToZnUrl: aUrl [
	^ aUrl / self asString
]
