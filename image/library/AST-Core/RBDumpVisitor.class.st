"
Writes an expression that builds a tree again, without its positions and comments.
"
Class {
	#name : 'RBDumpVisitor',
	#superclass : 'RBProgramNodeVisitor',
	#instVars : [
		'stream'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'initialization' }
RBDumpVisitor >> initialize [
	stream := WriteStream on: String new
]

{ #category : 'accessing' }
RBDumpVisitor >> contents [
	^ stream contents
]

{ #category : 'visiting' }
RBDumpVisitor >> visitNode: aNode [
	stream nextPutAll: aNode class name.
	super visitNode: aNode
]

{ #category : 'visiting' }
RBDumpVisitor >> visitMethodNode: aNode [
	stream nextPutAll: ' new'.
	self write: #selector: with: aNode selector; write: #keywordsPositions: with: nil; write: #arguments: with: aNode arguments.
	self cascade: #pragmas: with: aNode pragmas; cascade: #body: with: aNode body
]

{ #category : 'visiting' }
RBDumpVisitor >> visitPragmaNode: aNode [
	self write: #selector: with: aNode selector; write: #arguments: with: aNode arguments
]

{ #category : 'visiting' }
RBDumpVisitor >> visitSequenceNode: aNode [
	self write: #temporaries: with: aNode temporaries; write: #statements: with: aNode statements
]

{ #category : 'visiting' }
RBDumpVisitor >> visitReturnNode: aNode [
	self write: #value: with: aNode value
]

{ #category : 'visiting' }
RBDumpVisitor >> visitAssignmentNode: aNode [
	self write: #variable: with: aNode variable; write: #value: with: aNode value
]

{ #category : 'visiting' }
RBDumpVisitor >> visitCascadeNode: aNode [
	self write: #messages: with: aNode messages
]

{ #category : 'visiting' }
RBDumpVisitor >> visitMessageNode: aNode [
	self write: #receiver: with: aNode receiver; write: #selector: with: aNode selector.
	aNode isUnary ifFalse: [ self write: #arguments: with: aNode arguments ]
]

{ #category : 'visiting' }
RBDumpVisitor >> visitBlockNode: aNode [
	self write: #arguments: with: aNode arguments; write: #body: with: aNode body
]

{ #category : 'visiting' }
RBDumpVisitor >> visitPatternWrapperBlockNode: aNode [
	stream nextPutAll: ' new'.
	self
		write: #wrappedNode: with: aNode wrappedNode;
		cascade: #arguments: with: aNode arguments;
		cascade: #body: with: aNode body
]

{ #category : 'visiting' }
RBDumpVisitor >> visitArrayNode: aNode [
	self write: #statements: with: aNode statements
]

{ #category : 'visiting' }
RBDumpVisitor >> visitLiteralArrayNode: aNode [
	self visitLiteralNode: aNode
]

{ #category : 'visiting' }
RBDumpVisitor >> visitLiteralNode: aNode [
	stream nextPutAll: ' value: '; nextPutAll: (RBLiteralNode value: aNode value) formattedCode
]

{ #category : 'visiting' }
RBDumpVisitor >> visitSelectorNode: aNode [
	self write: #value: with: aNode value
]

{ #category : 'visiting' }
RBDumpVisitor >> visitVariableNode: aNode [
	self write: #named: with: aNode name
]

{ #category : 'visiting' }
RBDumpVisitor >> visitCommentNode: aNode [
	self write: #with: with: aNode contents; write: #at: with: aNode start
]

{ #category : 'visiting' }
RBDumpVisitor >> visitParseErrorNode: aNode [
	stream nextPutAll: ' new'.
	self write: #value: with: aNode value; cascade: #errorMessage: with: aNode errorMessage
]

{ #category : 'visiting' }
RBDumpVisitor >> visitEnglobingErrorNode: aNode [
	self visitParseErrorNode: aNode.
	self
		cascade: #kind: with: aNode kind;
		cascade: #contents: with: aNode contents;
		cascade: #valueAfter: with: aNode valueAfter
]

{ #category : 'private' }
RBDumpVisitor >> cascade: keyword with: argument [
	stream nextPut: $;.
	self write: keyword with: argument
]

{ #category : 'private' }
RBDumpVisitor >> write: keyword with: argument [
	stream space; nextPutAll: keyword; space.
	(argument isKindOf: RBNode) ifTrue: [
		stream nextPut: $(.
		self visitNode: argument.
		^ stream nextPut: $) ].
	(argument isCollection and: [ argument isString not ]) ifFalse: [ ^ argument storeOn: stream ].
	stream nextPut: ${.
	argument do: [ :each | self visitNode: each ] separatedBy: [ stream nextPutAll: '. ' ].
	stream nextPut: $}
]
