"
A selector with a backquote before some of its keywords, each of which stands for any one. `@name: alone stands for a whole selector, and its argument for all the arguments.
"
Trait {
	#name : 'RBTPatternSelector',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'testing' }
RBTPatternSelector >> isPatternNode [
	^ true
]

{ #category : 'testing' }
RBTPatternSelector >> hasListSelector [
	^ self numArgs = 1 and: [ self selector beginsWith: '`@' ]
]

{ #category : 'matching' }
RBTPatternSelector >> match: aNode inContext: bindings [
	^ (aNode isKindOf: self plainClass) and: [
		(self matchSelectorOf: aNode inContext: bindings) and: [ self matchChildrenOf: aNode inContext: bindings ] ]
]

{ #category : 'matching' }
RBTPatternSelector >> matchSelectorOf: aNode inContext: bindings [
	| theirs |
	theirs := self hasListSelector ifTrue: [ { aNode selector } ] ifFalse: [ aNode keywords ].
	theirs size = self keywords size ifFalse: [ ^ false ].
	self keywords with: theirs do: [ :mine :each |
		(mine first == $` ifTrue: [ bindings at: mine ifAbsentPut: [ each ] ] ifFalse: [ mine ]) = each ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'matching' }
RBTPatternSelector >> copyInContext: bindings [
	^ self plainCopyInContext: bindings
]

{ #category : 'matching' }
RBTPatternSelector >> plainCopyInContext: bindings [
	| keywords |
	keywords := self keywords collect: [ :each | each first == $` ifTrue: [ bindings at: each ] ifFalse: [ each ] ].
	^ self plainClass new
		selector: ('' join: keywords) keywordsPositions: nil arguments: #(  );
		childLists: (self childLists collect: [ :each | self copyList: each inContext: bindings ]);
		yourself
]
