"
A constant that is no array. sourceText is how it was spelled, if it was read from a text.
"
Class {
	#name : 'RBLiteralValueNode',
	#superclass : 'RBLiteralNode',
	#instVars : [
		'value',
		'sourceText'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBLiteralValueNode class >> value: anObject [
	^ self value: anObject start: 0 stop: -1
]

{ #category : 'instance creation' }
RBLiteralValueNode class >> value: anObject start: first stop: last [
	^ self value: anObject start: first stop: last source: nil
]

{ #category : 'instance creation' }
RBLiteralValueNode class >> value: anObject start: first stop: last source: aString [
	^ self new value: anObject start: first stop: last source: aString
]

{ #category : 'accessing' }
RBLiteralValueNode >> value: anObject start: first stop: last source: aString [
	value := anObject.
	start := first.
	stop := last.
	sourceText := aString
]

{ #category : 'accessing' }
RBLiteralValueNode >> value [
	^ value
]

{ #category : 'accessing' }
RBLiteralValueNode >> sourceText [
	"A word that is a symbol only within an array gets its # elsewhere."
	(sourceText notNil and: [
		value isSymbol not or: [ sourceText first == $# or: [ parent notNil and: [ parent isLiteralArray ] ] ] ])
		ifTrue: [ ^ sourceText ].
	^ value isCharacter
		ifTrue: [ String with: $$ with: value ]
		ifFalse: [ value storeString ]
]

{ #category : 'structure' }
RBLiteralValueNode >> label [
	^ { value isSymbol. value isNumber ifTrue: [ value class ]. value }
]

{ #category : 'structure' }
RBLiteralValueNode >> acceptVisitor: aVisitor [
	^ aVisitor visitLiteralValueNode: self
]

{ #category : 'testing' }
RBLiteralValueNode >> isString [
	^ value isString
]
