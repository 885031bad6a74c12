Extension { #name : 'SharedQueue' }

{ #category : '*Collections-Streams' }
SharedQueue >> atEnd [
	^ self isEmpty
]

{ #category : '*Collections-Streams' }
SharedQueue >> contents [
	^ Array streamContents: [ :stream | self do: [ :each | stream nextPut: each ] ]
]

{ #category : '*Collections-Streams' }
SharedQueue >> findFirst: aBlock [
	^ self nextOrNilSuchThat: aBlock
]
