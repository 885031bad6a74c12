"
A literal Array or ByteArray, with a node for each element.
"
Class {
	#name : 'RBLiteralArrayNode',
	#superclass : 'RBLiteralNode',
	#instVars : [
		'contents',
		'isByteArray'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBLiteralArrayNode class >> value: aCollection [
	^ self
		startPosition: 0
		contents: (aCollection asArray collect: [ :each | RBLiteralNode value: each ])
		stopPosition: -1
		isByteArray: aCollection class == ByteArray
]

{ #category : 'instance creation' }
RBLiteralArrayNode class >> startPosition: first contents: nodes stopPosition: last isByteArray: aBoolean [
	^ self new startPosition: first contents: nodes stopPosition: last isByteArray: aBoolean
]

{ #category : 'accessing' }
RBLiteralArrayNode >> startPosition: first contents: nodes stopPosition: last isByteArray: aBoolean [
	start := first.
	stop := last.
	isByteArray := aBoolean.
	self contents: nodes
]

{ #category : 'accessing' }
RBLiteralArrayNode >> contents [
	^ contents
]

{ #category : 'accessing' }
RBLiteralArrayNode >> contents: nodes [
	contents := (self adoptAll: nodes) asArray
]

{ #category : 'accessing' }
RBLiteralArrayNode >> value [
	^ contents collect: [ :each | each value ] as: (isByteArray ifTrue: [ ByteArray ] ifFalse: [ Array ])
]

{ #category : 'structure' }
RBLiteralArrayNode >> childLists [
	^ { contents }
]

{ #category : 'structure' }
RBLiteralArrayNode >> childLists: lists [
	self contents: lists first
]

{ #category : 'structure' }
RBLiteralArrayNode >> label [
	^ isByteArray
]

{ #category : 'structure' }
RBLiteralArrayNode >> acceptVisitor: aVisitor [
	^ aVisitor visitLiteralArrayNode: self
]

{ #category : 'testing' }
RBLiteralArrayNode >> isLiteralArray [
	^ true
]

{ #category : 'testing' }
RBLiteralArrayNode >> isForByteArray [
	^ isByteArray
]
