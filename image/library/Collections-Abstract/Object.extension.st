Extension { #name : 'Object' }

{ #category : '*Collections-Abstract' }
Object >> split: aSequence [
	| pieces |
	pieces := OrderedCollection new.
	self split: aSequence do: [ :piece | pieces addLast: piece ].
	^ pieces
]

{ #category : '*Collections-Abstract' }
Object >> split: aSequence do: aBlock [
	self split: aSequence indicesDo: [ :start :stop | aBlock value: (aSequence copyFrom: start to: stop) ]
]

{ #category : '*Collections-Abstract' }
Object >> split: aSequence indicesDo: aBlock [
	"Gives aBlock the bounds of each piece of aSequence between occurrences of the receiver."
	[ :each | each = self ] split: aSequence indicesDo: aBlock
]

{ #category : '*Collections-Abstract' }
Object >> join: parts [
	^ { self } join: parts
]

{ #category : '*Collections-Abstract' }
Object >> joinTo: aStream [
	^ aStream nextPut: self
]

{ #category : '*Collections-Abstract' }
Object >> beReadOnlyLiteral [
	self beReadOnlyObject
]

{ #category : '*Collections-Abstract' }
Object >> appendTo: aCollection [
	^ aCollection add: self
]

{ #category : '*Collections-Abstract' }
Object >> isSequenceable [
	^ false
]
