"
A key with a value: what -> makes, and what a Dictionary holds.
"
Class {
	#name : 'Association',
	#superclass : 'LookupKey',
	#instVars : [
		'value'
	],
	#category : 'Collections-Support',
	#package : 'Collections-Support'
}

{ #category : 'instance creation' }
Association class >> key: aKey value: anObject [
	^ self basicNew key: aKey value: anObject
]

{ #category : 'accessing' }
Association >> value [
	^ value
]

{ #category : 'accessing' }
Association >> value: anObject [
	value := anObject
]

{ #category : 'accessing' }
Association >> key: aKey value: anObject [
	key := aKey.
	value := anObject
]

{ #category : 'testing' }
Association >> isAssociation [
	^ true
]

{ #category : 'testing' }
Association >> isSelfEvaluating [
	"Only literals and other simple objects count, so that the answer needs no walk around a cycle."
	^ self class == Association and: [
		{ key. value } allSatisfy: [ :part |
			part isLiteral or: [ (part isArray or: [ part isAssociation ]) not and: [ part isSelfEvaluating ] ] ] ]
]

{ #category : 'comparing' }
Association >> = other [
	^ super = other and: [ self value = other value ]
]

{ #category : 'comparing' }
Association >> hash [
	^ self key hash
]

{ #category : 'comparing' }
Association >> literalEqual: other [
	^ self == other
]

{ #category : 'printing' }
Association >> printOn: aStream [
	aStream print: self key; nextPutAll: '->'.
	self value isAssociation
		ifTrue: [ aStream nextPut: $(; print: self value; nextPut: $) ]
		ifFalse: [ aStream print: self value ]
]

{ #category : 'printing' }
Association >> storeOn: aStream [
	aStream nextPut: $(; store: self key; nextPutAll: '->'; store: self value; nextPut: $)
]
