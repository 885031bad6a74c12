"
A digest that a primitive computes, in pieces, so that a stream of any length takes little memory.
hashMessage: and hashStream: change nothing in me, and may be sent from several processes. nextPutAll: and digest work through a message that arrives in parts.
"
Class {
	#name : 'StandardHashFunction',
	#superclass : 'HashFunction',
	#category : 'System-Hashing',
	#package : 'System-Hashing'
}

{ #category : 'hashing' }
StandardHashFunction >> hashStream: aStream [
	^ self finish: (self absorb: aStream into: nil)
]

{ #category : 'hashing' }
StandardHashFunction >> nextPutAll: bytesOrString [
	state := self absorb: bytesOrString asByteArray readStream into: state.
	^ bytesOrString
]

{ #category : 'hashing' }
StandardHashFunction >> digest [
	"Of all that nextPutAll: has been given."
	^ self finish: state
]

{ #category : 'copying' }
StandardHashFunction >> postMaterialize [
	"Earlier releases left the words of the last digest here."
	state isArray ifTrue: [ state := nil ]
]

{ #category : 'private' }
StandardHashFunction >> algorithm [
	^ self subclassResponsibility
]

{ #category : 'private' }
StandardHashFunction >> absorb: aStream into: oldState [
	| sums |
	sums := oldState.
	[ aStream atEnd ] whileFalse: [
		| piece |
		piece := aStream isBinary ifTrue: [ aStream next: 262144 ] ifFalse: [ aStream upToEnd ].
		sums := self run: self algorithm from: sums with: piece asByteArray isLast: false ].
	^ sums
]

{ #category : 'private' }
StandardHashFunction >> finish: sums [
	| digest |
	digest := self run: self algorithm from: sums with: #[ ] isLast: true.
	digest size = self hashSize ifFalse: [ ^ self error: self className , ' is another algorithm, and needs its own hashStream:' ].
	^ digest
]

{ #category : 'private' }
StandardHashFunction >> run: name from: sums with: bytes isLast: aBoolean [
	<primitive: 'digest'>
	^ self primitiveFailed
]
