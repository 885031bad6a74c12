Extension { #name : 'Object' }

{ #category : '*Collections-Linked' }
Object >> asLink [
	^ ValueLink value: self
]

{ #category : '*Collections-Linked' }
Object >> asLinkPrepend: anObject [
	^ self asLink asLinkPrepend: anObject
]

{ #category : '*Collections-Linked' }
Object >> ~~> rest [
	"A link that holds the receiver, followed by rest: a link, nil, or a last element."
	^ rest ifNil: [ ValueLink value: self ] ifNotNil: [ rest asLinkPrepend: self ]
]

{ #category : '*Collections-Linked' }
Object >> asDoubleLink [
	^ DoubleLink value: self
]
