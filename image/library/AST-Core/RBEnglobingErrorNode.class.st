"
An error around nodes that could be read, such as a bracket that is not closed. value and valueAfter are the text on either side of them.
"
Class {
	#name : 'RBEnglobingErrorNode',
	#superclass : 'RBParseErrorNode',
	#instVars : [
		'kind',
		'contents',
		'valueAfter'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBEnglobingErrorNode class >> kind: aSymbol value: before contents: nodes valueAfter: after [
	^ self new kind: aSymbol; value: before; contents: nodes; valueAfter: after; yourself
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> kind [
	^ kind
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> contents [
	^ contents
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> valueAfter [
	^ valueAfter
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> kind: aSymbol [
	kind := aSymbol
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> valueAfter: aString [
	valueAfter := aString
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> contents: nodes [
	contents := self adoptAll: nodes
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> statement [
	^ contents first
]

{ #category : 'accessing' }
RBEnglobingErrorNode >> receiver [
	"Of a cascade that has no first message."
	^ contents first
]

{ #category : 'structure' }
RBEnglobingErrorNode >> childLists [
	^ { contents }
]

{ #category : 'structure' }
RBEnglobingErrorNode >> childLists: lists [
	self contents: lists first
]

{ #category : 'structure' }
RBEnglobingErrorNode >> label [
	^ { kind. value. valueAfter }
]

{ #category : 'structure' }
RBEnglobingErrorNode >> acceptVisitor: aVisitor [
	^ aVisitor visitEnglobingErrorNode: self
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isEnglobingError [
	^ true
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isArrayError [
	^ kind == #Brace
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isBlockError [
	^ kind == #Block
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isCascadeError [
	^ kind == #Cascade
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isLiteralArrayError [
	^ kind == #Array or: [ self isLiteralByteArrayError ]
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isLiteralByteArrayError [
	^ kind == #ByteArray
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isParenthesesError [
	^ kind == #Parentheses
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isPragmaError [
	^ kind == #Pragma
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isTemporariesError [
	^ kind == #Temporaries
]

{ #category : 'testing' }
RBEnglobingErrorNode >> isUnfinishedStatement [
	^ kind == #Statement
]
