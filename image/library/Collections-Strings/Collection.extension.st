Extension { #name : 'Collection' }

{ #category : '*Collections-Strings' }
Collection >> asCharacterSet [
	^ CharacterSet withAll: self
]
