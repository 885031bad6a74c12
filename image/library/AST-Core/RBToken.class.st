"
A token of an RBScanner. comments is nil if it has none.
"
Class {
	#name : 'RBToken',
	#superclass : 'Object',
	#instVars : [
		'sourcePointer',
		'comments'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBToken class >> start: position [
	^ self new start: position
]

{ #category : 'accessing' }
RBToken >> comments [
	^ comments
]

{ #category : 'accessing' }
RBToken >> comments: commentTokens [
	comments := commentTokens
]

{ #category : 'accessing' }
RBToken >> start [
	^ sourcePointer ifNil: [ 0 ]
]

{ #category : 'accessing' }
RBToken >> start: position [
	sourcePointer := position
]

{ #category : 'accessing' }
RBToken >> stop [
	^ self start + self length - 1
]

{ #category : 'accessing' }
RBToken >> value [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
RBToken >> source [
	^ self value asString
]

{ #category : 'accessing' }
RBToken >> length [
	^ self source size
]

{ #category : 'testing' }
RBToken >> isAssignment [
	^ false
]

{ #category : 'testing' }
RBToken >> isBinary [
	^ false
]

{ #category : 'testing' }
RBToken >> isComment [
	^ false
]

{ #category : 'testing' }
RBToken >> isEOF [
	^ false
]

{ #category : 'testing' }
RBToken >> isError [
	^ false
]

{ #category : 'testing' }
RBToken >> isIdentifier [
	^ false
]

{ #category : 'testing' }
RBToken >> isKeyword [
	^ false
]

{ #category : 'testing' }
RBToken >> isLiteralArrayToken [
	^ false
]

{ #category : 'testing' }
RBToken >> isLiteralToken [
	^ false
]

{ #category : 'testing' }
RBToken >> isNumberLiteralToken [
	^ false
]

{ #category : 'testing' }
RBToken >> isSpecial [
	^ false
]

{ #category : 'testing' }
RBToken >> isBinary: aSelector [
	^ self isBinary and: [ self value = aSelector asString ]
]

{ #category : 'testing' }
RBToken >> isSpecial: aCharacter [
	^ self isSpecial and: [ self value = aCharacter ]
]

{ #category : 'printing' }
RBToken >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; print: self value; nextPut: $)
]
