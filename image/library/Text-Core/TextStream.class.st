"
A stream that writes a Text, and gives attributes to stretches of it. On a String it drops the attributes.
"
Class {
	#name : 'TextStream',
	#superclass : 'WriteStream',
	#category : 'Text-Core',
	#package : 'Text-Core'
}

{ #category : 'attributes' }
TextStream >> applyAttribute: anAttribute beginningAt: start [
	collection isText ifTrue: [ collection addAttribute: anAttribute from: start to: self position ]
]

{ #category : 'attributes' }
TextStream >> withAttribute: anAttribute do: aBlock [
	^ self withAttributes: { anAttribute } do: aBlock
]

{ #category : 'attributes' }
TextStream >> withAttributes: attributes do: aBlock [
	"Gives the attributes to what the block writes, and answers its value."
	| start result |
	start := self position + 1.
	result := aBlock value.
	attributes do: [ :each | self applyAttribute: each beginningAt: start ].
	^ result
]
