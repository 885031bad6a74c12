"
What faulty parsing leaves where the text is wrong. value is that text, and is empty where something is missing. I may stand for a declared name or a pragma too.
"
Class {
	#name : 'RBParseErrorNode',
	#superclass : 'RBValueNode',
	#instVars : [
		'errorMessage',
		'value',
		'start',
		'stop',
		'errorPosition'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'accessing' }
RBParseErrorNode >> errorMessage [
	^ errorMessage
]

{ #category : 'accessing' }
RBParseErrorNode >> value [
	^ value
]

{ #category : 'accessing' }
RBParseErrorNode >> errorMessage: aString [
	errorMessage := aString
]

{ #category : 'accessing' }
RBParseErrorNode >> value: aString [
	value := aString
]

{ #category : 'accessing' }
RBParseErrorNode >> errorPosition: position [
	errorPosition := position
]

{ #category : 'accessing' }
RBParseErrorNode >> errorPosition [
	^ errorPosition ifNil: [ start ]
]

{ #category : 'accessing' }
RBParseErrorNode >> name [
	^ #''
]

{ #category : 'accessing' }
RBParseErrorNode >> selector [
	^ #''
]

{ #category : 'accessing' }
RBParseErrorNode >> notices [
	^ super notices copyWith: (RBNotice error: errorMessage about: self)
]

{ #category : 'positions' }
RBParseErrorNode >> start: position [
	start := position
]

{ #category : 'positions' }
RBParseErrorNode >> stop: position [
	stop := position
]

{ #category : 'positions' }
RBParseErrorNode >> startWithoutParentheses [
	^ start ifNil: [ 0 ]
]

{ #category : 'positions' }
RBParseErrorNode >> stopWithoutParentheses [
	^ stop ifNil: [ -1 ]
]

{ #category : 'structure' }
RBParseErrorNode >> label [
	^ value
]

{ #category : 'structure' }
RBParseErrorNode >> acceptVisitor: aVisitor [
	^ aVisitor visitParseErrorNode: self
]

{ #category : 'testing' }
RBParseErrorNode >> isParseError [
	^ true
]
