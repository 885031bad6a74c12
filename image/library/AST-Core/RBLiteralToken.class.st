"
A constant that is no array.
"
Class {
	#name : 'RBLiteralToken',
	#superclass : 'RBValueToken',
	#instVars : [
		'stopPosition',
		'source'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBLiteralToken class >> value: anObject start: first stop: last [
	^ self value: anObject start: first stop: last source: anObject storeString
]

{ #category : 'instance creation' }
RBLiteralToken class >> value: anObject start: first stop: last source: aString [
	^ (self value: anObject start: first) setStop: last source: aString
]

{ #category : 'initialization' }
RBLiteralToken >> setStop: last source: aString [
	stopPosition := last.
	source := aString
]

{ #category : 'accessing' }
RBLiteralToken >> source [
	^ source
]

{ #category : 'accessing' }
RBLiteralToken >> length [
	^ stopPosition - self start + 1
]

{ #category : 'testing' }
RBLiteralToken >> isLiteralToken [
	^ true
]

{ #category : 'testing' }
RBLiteralToken >> isNumberLiteralToken [
	^ value isNumber
]
