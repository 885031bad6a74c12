"
A Dictionary that hashes and compares its keys by blocks. Where a block is nil, hash or = is used.
"
Class {
	#name : 'PluggableDictionary',
	#superclass : 'Dictionary',
	#instVars : [
		'hashBlock',
		'equalBlock'
	],
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'instance creation' }
PluggableDictionary class >> integerDictionary [
	^ self new hashBlock: [ :each | each hashMultiply ]
]

{ #category : 'accessing' }
PluggableDictionary >> hashBlock [
	^ hashBlock
]

{ #category : 'accessing' }
PluggableDictionary >> hashBlock: aBlock [
	hashBlock := aBlock.
	self rehash
]

{ #category : 'accessing' }
PluggableDictionary >> equalBlock [
	^ equalBlock
]

{ #category : 'accessing' }
PluggableDictionary >> equalBlock: aBlock [
	equalBlock := aBlock
]

{ #category : 'comparing' }
PluggableDictionary >> = other [
	^ super = other and: [ hashBlock = other hashBlock and: [ equalBlock = other equalBlock ] ]
]

{ #category : 'comparing' }
PluggableDictionary >> hash [
	^ super hash
]

{ #category : 'private' }
PluggableDictionary >> hashOf: key [
	^ (hashBlock ifNil: [ key hash ] ifNotNil: [ hashBlock value: key ]) hashMultiply
]

{ #category : 'private' }
PluggableDictionary >> is: storedKey sameAs: key [
	^ equalBlock ifNil: [ storedKey = key ] ifNotNil: [ equalBlock value: storedKey value: key ]
]
