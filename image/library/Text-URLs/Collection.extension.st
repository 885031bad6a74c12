Extension { #name : 'Collection' }

{ #category : '*Text-URLs' }
Collection >> addedToZnUrl: aUrl [
	^ aUrl withPathSegments: self
]
