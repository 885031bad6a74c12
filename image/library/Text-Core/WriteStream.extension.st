Extension { #name : 'WriteStream' }

{ #category : '*Text-Core' }
WriteStream >> withAttribute: anAttribute do: aBlock [
	"Only a TextStream keeps attributes."
	^ aBlock value
]

{ #category : '*Text-Core' }
WriteStream >> withAttributes: attributes do: aBlock [
	^ aBlock value
]
