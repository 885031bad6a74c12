"
The root of the classes of syntax nodes. Pharo 13 renamed them and their tools, first to AST… and then to OC…, so those names are globals too.
"
Class {
	#name : 'RBNode',
	#superclass : 'Object',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'class initialization' }
RBNode class >> initialize [
	(self package definedClasses select: [ :each | each isTrait not and: [ each name beginsWith: 'RB' ] ]) do: [ :each |
		| stem |
		stem := each == RBComment ifTrue: [ 'CommentNode' ] ifFalse: [ each name allButFirst: 2 ].
		#( 'AST' 'OC' ) do: [ :prefix | Smalltalk globals at: (prefix , stem) asSymbol put: each ] ]
]
