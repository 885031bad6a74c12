"
A Set that hashes and compares its elements by blocks. Where a block is nil, hash or = is used.
"
Class {
	#name : 'PluggableSet',
	#superclass : 'Set',
	#instVars : [
		'hashBlock',
		'equalBlock'
	],
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'instance creation' }
PluggableSet class >> integerSet [
	^ self new hashBlock: [ :each | each hashMultiply ]
]

{ #category : 'accessing' }
PluggableSet >> hashBlock [
	^ hashBlock
]

{ #category : 'accessing' }
PluggableSet >> hashBlock: aBlock [
	hashBlock := aBlock.
	self rehash
]

{ #category : 'accessing' }
PluggableSet >> equalBlock [
	^ equalBlock
]

{ #category : 'accessing' }
PluggableSet >> equalBlock: aBlock [
	equalBlock := aBlock
]

{ #category : 'private' }
PluggableSet >> hashOf: anObject [
	^ (hashBlock ifNil: [ anObject hash ] ifNotNil: [ hashBlock value: anObject ]) hashMultiply
]

{ #category : 'private' }
PluggableSet >> is: element sameAs: anObject [
	^ equalBlock ifNil: [ element = anObject ] ifNotNil: [ equalBlock value: element value: anObject ]
]
