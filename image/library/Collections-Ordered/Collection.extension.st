Extension { #name : 'Collection' }

{ #category : '*Collections-Ordered' }
Collection >> asOrderedSet [
	^ OrderedSet withAll: self
]

{ #category : '*Collections-Ordered' }
Collection >> asOrderedIdentityDictionary [
	^ self as: OrderedIdentityDictionary
]
