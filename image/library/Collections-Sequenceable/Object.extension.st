Extension { #name : 'Object' }

{ #category : '*Collections-Sequenceable' }
Object >> asOrderedCollection [
	^ OrderedCollection with: self
]
