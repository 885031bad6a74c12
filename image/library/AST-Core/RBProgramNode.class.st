"
A node of a syntax tree. Positions count characters from 1 in the source of my method.

A subclass describes itself by #childLists, #childLists: and #label. Comparing, copying, replacing and matching follow from those.
"
Class {
	#name : 'RBProgramNode',
	#superclass : 'RBNode',
	#instVars : [
		'parent',
		'properties'
	],
	#classVars : [
		'FormatterClass'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'formatting' }
RBProgramNode class >> formatterClass [
	^ FormatterClass ifNil: [ RBSimpleFormatter ]
]

{ #category : 'formatting' }
RBProgramNode class >> formatterClass: aClass [
	FormatterClass := aClass
]

{ #category : 'structure' }
RBProgramNode >> childLists [
	"A list for each role that my children have. One that a single child fills is a list of one."
	^ #(  )
]

{ #category : 'structure' }
RBProgramNode >> childLists: lists [
]

{ #category : 'structure' }
RBProgramNode >> label [
	"What tells me from another of my class with the same children."
	^ nil
]

{ #category : 'structure' }
RBProgramNode >> children [
	^ self childLists inject: #(  ) into: [ :all :each | all , each asArray ]
]

{ #category : 'structure' }
RBProgramNode >> parent [
	^ parent
]

{ #category : 'structure' }
RBProgramNode >> parent: aNode [
	parent := aNode
]

{ #category : 'structure' }
RBProgramNode >> adopt: aNode [
	aNode ifNotNil: [ aNode parent: self ].
	^ aNode
]

{ #category : 'structure' }
RBProgramNode >> adoptAll: nodes [
	^ (OrderedCollection withAll: nodes) do: [ :each | each parent: self ]; yourself
]

{ #category : 'structure' }
RBProgramNode >> allParents [
	"The root first."
	^ self withAllParents allButLast
]

{ #category : 'structure' }
RBProgramNode >> withAllParents [
	| chain node |
	chain := OrderedCollection new.
	node := self.
	[ node isNil ] whileFalse: [
		chain addFirst: node.
		node := node parent ].
	^ chain
]

{ #category : 'structure' }
RBProgramNode >> methodNode [
	^ parent ifNotNil: [ parent methodNode ]
]

{ #category : 'structure' }
RBProgramNode >> methodOrBlockNode [
	^ parent ifNotNil: [ parent methodOrBlockNode ]
]

{ #category : 'structure' }
RBProgramNode >> statementNode [
	^ (parent isNil or: [ parent isSequence ]) ifTrue: [ self ] ifFalse: [ parent statementNode ]
]

{ #category : 'structure' }
RBProgramNode >> statementNodeIn: aNode [
	"The statement of a method, block or sequence that I am part of."
	^ self withAllParents detect: [ :each | aNode statements identityIncludes: each ]
]

{ #category : 'structure' }
RBProgramNode >> statements [
	^ #(  )
]

{ #category : 'enumerating' }
RBProgramNode >> nodesDo: aBlock [
	"Me, then my descendants. The receiver of a cascade comes once for each message."
	aBlock value: self.
	self children do: [ :each | each nodesDo: aBlock ]
]

{ #category : 'enumerating' }
RBProgramNode >> nodesPostorderDo: aBlock [
	self children do: [ :each | each nodesPostorderDo: aBlock ].
	aBlock value: self
]

{ #category : 'enumerating' }
RBProgramNode >> reverseNodesDo: aBlock [
	self children reverseDo: [ :each | each reverseNodesDo: aBlock ].
	aBlock value: self
]

{ #category : 'enumerating' }
RBProgramNode >> allChildren [
	"Me too."
	^ self nodesSatisfying: [ :each | true ]
]

{ #category : 'enumerating' }
RBProgramNode >> nodesSatisfying: aBlock [
	| found |
	found := OrderedCollection new.
	self nodesDo: [ :each | (aBlock value: each) ifTrue: [ found add: each ] ].
	^ found
]

{ #category : 'enumerating' }
RBProgramNode >> hasNodeSatisfying: aBlock [
	self nodesDo: [ :each | (aBlock value: each) ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'enumerating' }
RBProgramNode >> do: aBlock [
	"A pattern variable is bound to a node or to a list of them, so a node acts as a list of one."
	aBlock value: self
]

{ #category : 'enumerating' }
RBProgramNode >> collect: aBlock [
	^ aBlock value: self
]

{ #category : 'enumerating' }
RBProgramNode >> size [
	^ 1
]

{ #category : 'enumerating' }
RBProgramNode >> acceptVisitor: aVisitor [
	^ self subclassResponsibility
]

{ #category : 'querying' }
RBProgramNode >> allStatements [
	"Declarations of temporaries and elements of brace arrays count too."
	^ self nodesSatisfying: [ :each | each ~~ self and: [ each parent isSequence or: [ each parent isDynamicArray ] ] ]
]

{ #category : 'querying' }
RBProgramNode >> assignmentNodes [
	^ self nodesSatisfying: [ :each | each isAssignment ]
]

{ #category : 'querying' }
RBProgramNode >> blockNodes [
	^ self nodesSatisfying: [ :each | each isBlock ]
]

{ #category : 'querying' }
RBProgramNode >> sendNodes [
	^ self nodesSatisfying: [ :each | each isMessage ]
]

{ #category : 'querying' }
RBProgramNode >> variableNodes [
	^ self nodesSatisfying: [ :each | each isVariable ]
]

{ #category : 'querying' }
RBProgramNode >> variableDefinitionNodes [
	^ self variableNodes select: [ :each | each isDefinition ]
]

{ #category : 'querying' }
RBProgramNode >> variableReadNodes [
	^ self variableNodes select: [ :each | each isRead ]
]

{ #category : 'querying' }
RBProgramNode >> variableWriteNodes [
	^ self variableNodes select: [ :each | each isWrite ]
]

{ #category : 'querying' }
RBProgramNode >> instanceVariableNodes [
	^ self variableNodes select: [ :each | each isInstanceVariable ]
]

{ #category : 'querying' }
RBProgramNode >> instanceVariableReadNodes [
	^ self instanceVariableNodes select: [ :each | each isRead ]
]

{ #category : 'querying' }
RBProgramNode >> instanceVariableWriteNodes [
	^ self instanceVariableNodes select: [ :each | each isWrite ]
]

{ #category : 'querying' }
RBProgramNode >> tempVariableReadNodes [
	^ self variableReadNodes select: [ :each | each isTempVariable ]
]

{ #category : 'querying' }
RBProgramNode >> sentMessages [
	^ (self nodesSatisfying: [ :each | each isMessage or: [ each isPragma ] ]) collect: [ :each | each selector ] as: Set
]

{ #category : 'querying' }
RBProgramNode >> selfMessages [
	^ (self sendNodes select: [ :each | each isSelfSend ]) collect: [ :each | each selector ] as: Set
]

{ #category : 'querying' }
RBProgramNode >> superMessages [
	^ (self sendNodes select: [ :each | each isSuperSend ]) collect: [ :each | each selector ] as: Set
]

{ #category : 'querying' }
RBProgramNode >> hasBlock [
	^ self hasNodeSatisfying: [ :each | each isBlock ]
]

{ #category : 'querying' }
RBProgramNode >> containsReturn [
	^ self hasNodeSatisfying: [ :each | each isReturn ]
]

{ #category : 'querying' }
RBProgramNode >> hasMultipleReturns [
	^ (self nodesSatisfying: [ :each | each isReturn ]) size > 1
]

{ #category : 'querying' }
RBProgramNode >> hasNonLocalReturn [
	^ self hasNodeSatisfying: [ :each | each isReturn and: [ each methodOrBlockNode isBlock ] ]
]

{ #category : 'querying' }
RBProgramNode >> hasSameExitPoint [
	"Whether every way through me returns, or none does."
	^ self lastIsReturn or: [ self containsReturn not ]
]

{ #category : 'querying' }
RBProgramNode >> isUsedAsReturnValue [
	"Whether anything looks at my value."
	^ parent notNil and: [ parent isUsingAsReturnValue: self ]
]

{ #category : 'querying' }
RBProgramNode >> isUsingAsReturnValue: aChild [
	^ true
]

{ #category : 'querying' }
RBProgramNode >> isEssential [
	"Whether my parent would be incomplete without me."
	^ parent notNil and: [ parent isEssentialChild: self ]
]

{ #category : 'querying' }
RBProgramNode >> isEssentialChild: aChild [
	^ true
]

{ #category : 'querying' }
RBProgramNode >> isLast: aNode [
	^ self statements notEmpty and: [ self statements last == aNode ]
]

{ #category : 'variables' }
RBProgramNode >> definitions [
	"The variable nodes that I declare."
	^ #(  )
]

{ #category : 'variables' }
RBProgramNode >> defines: aName [
	^ self definitions anySatisfy: [ :each | each name = aName asSymbol ]
]

{ #category : 'variables' }
RBProgramNode >> whoDefines: aName [
	^ (self defines: aName) ifTrue: [ self ] ifFalse: [ parent ifNotNil: [ parent whoDefines: aName ] ]
]

{ #category : 'variables' }
RBProgramNode >> allVariables [
	^ self variableNodes collect: [ :each | each name ] as: Set
]

{ #category : 'variables' }
RBProgramNode >> allDefinedVariables [
	^ self variableDefinitionNodes collect: [ :each | each name ]
]

{ #category : 'variables' }
RBProgramNode >> allArgumentVariables [
	^ self variableDefinitionNodes select: [ :each | each isArgumentVariable ] thenCollect: [ :each | each name ]
]

{ #category : 'variables' }
RBProgramNode >> allTemporaryVariables [
	^ self variableDefinitionNodes select: [ :each | each isTempVariable ] thenCollect: [ :each | each name ]
]

{ #category : 'variables' }
RBProgramNode >> blockVariables [
	^ self namesDeclaredAroundBy: [ :each | each isBlock ]
]

{ #category : 'variables' }
RBProgramNode >> temporaryVariables [
	^ self namesDeclaredAroundBy: [ :each | each isSequence ]
]

{ #category : 'variables' }
RBProgramNode >> assigns: aName [
	^ self variableWriteNodes anySatisfy: [ :each | each name = aName asSymbol ]
]

{ #category : 'variables' }
RBProgramNode >> references: aName [
	^ self variableNodes anySatisfy: [ :each | each name = aName asSymbol and: [ each isDefinition not ] ]
]

{ #category : 'variables' }
RBProgramNode >> doSemanticAnalysis [
	"A variable node finds its meaning when it is asked, so nothing has to be prepared."
]

{ #category : 'variables' }
RBProgramNode >> doSemanticAnalysisIn: aClass [
	self methodNode methodClass: aClass
]

{ #category : 'testing' }
RBProgramNode >> isAssignment [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isCascade [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isCommentNode [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isDynamicArray [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isImmediateNode [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isLiteralArray [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isLiteralNode [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isMessage [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isMethod [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isPragma [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isPrimitive [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isReturn [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isSelector [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isSequence [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isValue [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> lastIsReturn [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isArgumentVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isClassVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isDefinition [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isGlobalVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isInstanceVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isLiteralVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isLocalVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isPseudoVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isSelfOrSuperVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isSelfVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isSuperVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isTempVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isThisContextVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isUndeclaredVariable [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isList [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isPatternNode [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> recurseInto [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isParseError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isEnglobingError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isArrayError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isBlockError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isCascadeError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isLiteralArrayError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isLiteralByteArrayError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isParenthesesError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isPragmaError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isTemporariesError [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isUnfinishedStatement [
	^ false
]

{ #category : 'testing' }
RBProgramNode >> isError [
	^ self isParseError
]

{ #category : 'testing' }
RBProgramNode >> isFaulty [
	^ self isParseError or: [ self children anySatisfy: [ :each | each isFaulty ] ]
]

{ #category : 'notices' }
RBProgramNode >> notices [
	| siblings index |
	siblings := parent ifNil: [ #(  ) ] ifNotNil: [ parent statements ].
	index := siblings identityIndexOf: self.
	^ (index > 1 and: [ (siblings at: index - 1) isReturn ])
		ifTrue: [ { RBNotice warning: 'Unreachable statement' about: self } ]
		ifFalse: [ #(  ) ]
]

{ #category : 'notices' }
RBProgramNode >> errorNotices [
	^ self notices select: [ :each | each isError ]
]

{ #category : 'notices' }
RBProgramNode >> warningNotices [
	^ self notices reject: [ :each | each isError ]
]

{ #category : 'notices' }
RBProgramNode >> allNotices [
	"In the order of the text, and at one place the innermost first."
	| all |
	all := OrderedCollection new.
	self nodesPostorderDo: [ :each | all addAll: each notices ].
	^ all sorted: [ :a :b | a position <= b position ]
]

{ #category : 'notices' }
RBProgramNode >> allErrorNotices [
	^ self allNotices select: [ :each | each isError ]
]

{ #category : 'positions' }
RBProgramNode >> start [
	^ self subclassResponsibility
]

{ #category : 'positions' }
RBProgramNode >> stop [
	^ self subclassResponsibility
]

{ #category : 'positions' }
RBProgramNode >> sourceInterval [
	^ self start to: self stop
]

{ #category : 'positions' }
RBProgramNode >> source [
	"That of my whole method."
	^ parent ifNotNil: [ parent source ]
]

{ #category : 'positions' }
RBProgramNode >> sourceCode [
	"My own part of the source."
	| text first last |
	text := self source ifNil: [ ^ self formattedCode ].
	first := self start max: 1.
	last := self stop min: text size.
	^ first > last ifTrue: [ '' ] ifFalse: [ text copyFrom: first to: last ]
]

{ #category : 'positions' }
RBProgramNode >> containedBy: anInterval [
	^ anInterval start <= self start and: [ self stop <= anInterval stop ]
]

{ #category : 'positions' }
RBProgramNode >> intersectsInterval: anInterval [
	^ (anInterval start between: self start and: self stop) or: [ self start between: anInterval start and: anInterval stop ]
]

{ #category : 'positions' }
RBProgramNode >> nodeForOffset: position [
	"The innermost node or comment that has the character at position, or nil."
	(self commentAround: (position to: position)) ifNotNil: [ :comment | ^ comment ].
	^ self innermostAt: position
]

{ #category : 'positions' }
RBProgramNode >> bestNodeFor: anInterval [
	"The node or comment that a selection stands for, or nil if it lies outside me."
	| best |
	(self commentAround: anInterval) ifNotNil: [ :comment | ^ comment ].
	(self intersectsInterval: anInterval) ifFalse: [ ^ nil ].
	best := self narrowedTo: anInterval.
	^ (best childrenTouching: anInterval)
		ifEmpty: [ best comments detect: [ :each | each containedBy: anInterval ] ifNone: [ best ] ]
		ifNotEmpty: [ best ]
]

{ #category : 'positions' }
RBProgramNode >> bestNodeForPosition: position [
	"The node at a cursor that stands before position. That is the one that it touches, the left first;
	or else the one before it on its line; or else the next."
	| text before after node |
	text := self source.
	before := position - 1 min: text size.
	[
		before > 1 and: [ (text at: before) isSeparator and: [ (text at: before) isLineEnding not ] ] ]
		whileTrue: [ before := before - 1 ].
	after := (position to: text size)
		detect: [ :each | (text at: each) isSeparator not ]
		ifNone: [ before ].
	(before < 1 or: [
		(text at: before) isLineEnding or: [ after = position and: [ before < (position - 1) ] ] ])
		ifTrue: [ ^ (self nodeForOffset: after) ifNil: [ self ] ].
	node := (self nodeForOffset: before) ifNil: [ ^ self ].
	^ node isSequence
		ifTrue: [
			(node statements select: [ :each | each stop < before ])
				ifEmpty: [ node ]
				ifNotEmpty: [ :earlier | earlier last ] ]
		ifFalse: [ node ]
]

{ #category : 'positions' }
RBProgramNode >> whichNodeIsContainedBy: anInterval [
	"The node that a selection holds whole, with no part of another; or nil."
	| best |
	best := self narrowedTo: anInterval.
	^ (best containedBy: anInterval) ifTrue: [ best ]
]

{ #category : 'positions' }
RBProgramNode >> narrowedTo: anInterval [
	| touched |
	((self containedBy: anInterval) and: [ self isSequence not ]) ifTrue: [ ^ self ].
	touched := self childrenTouching: anInterval.
	^ touched size = 1 ifTrue: [ touched first narrowedTo: anInterval ] ifFalse: [ self ]
]

{ #category : 'positions' }
RBProgramNode >> childrenTouching: anInterval [
	^ self children select: [ :each | each start <= each stop and: [ each intersectsInterval: anInterval ] ]
]

{ #category : 'positions' }
RBProgramNode >> innermostAt: position [
	(position between: self start and: self stop) ifFalse: [ ^ nil ].
	self children do: [ :each | (each innermostAt: position) ifNotNil: [ :found | ^ found ] ].
	^ self
]

{ #category : 'comments' }
RBProgramNode >> comments [
	^ self propertyAt: #comments ifAbsent: [ #(  ) ]
]

{ #category : 'comments' }
RBProgramNode >> comments: commentsOrNil [
	self propertyAt: #comments put: (commentsOrNil ifNil: [ #(  ) ]).
	self commentNodes do: [ :each | each parent: self ]
]

{ #category : 'comments' }
RBProgramNode >> commentNodes [
	"Other parsers keep mere intervals as comments."
	^ self comments select: [ :each | each isKindOf: RBComment ]
]

{ #category : 'comments' }
RBProgramNode >> hasComments [
	^ self comments notEmpty
]

{ #category : 'comments' }
RBProgramNode >> allComments [
	"In the order of the text."
	| all |
	all := IdentitySet new.
	self nodesDo: [ :each | all addAll: each commentNodes ].
	^ all asOrderedCollection sort: [ :a :b | a start <= b start ]
]

{ #category : 'comments' }
RBProgramNode >> copyCommentsFrom: aNode [
	self comments: (aNode allComments collect: [ :each | each copy ])
]

{ #category : 'comments' }
RBProgramNode >> commentAround: anInterval [
	^ self allComments
		detect: [ :each |
			each start <= anInterval start and: [ (anInterval start max: anInterval stop) <= each stop ] ]
		ifNone: [ nil ]
]

{ #category : 'properties' }
RBProgramNode >> hasProperty: aKey [
	^ properties notNil and: [ properties includesKey: aKey ]
]

{ #category : 'properties' }
RBProgramNode >> propertyAt: aKey [
	^ self propertyAt: aKey ifAbsent: [ KeyNotFound signalFor: aKey ]
]

{ #category : 'properties' }
RBProgramNode >> propertyAt: aKey ifAbsent: aBlock [
	^ properties ifNil: [ aBlock value ] ifNotNil: [ properties at: aKey ifAbsent: aBlock ]
]

{ #category : 'properties' }
RBProgramNode >> propertyAt: aKey ifAbsentPut: aBlock [
	^ self propertyAt: aKey ifAbsent: [ self propertyAt: aKey put: aBlock value ]
]

{ #category : 'properties' }
RBProgramNode >> propertyAt: aKey ifPresent: aBlock [
	^ self propertyAt: aKey ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'properties' }
RBProgramNode >> propertyAt: aKey ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self propertyAt: aKey ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'properties' }
RBProgramNode >> propertyAt: aKey put: anObject [
	^ (properties ifNil: [ properties := Dictionary new ]) at: aKey put: anObject
]

{ #category : 'properties' }
RBProgramNode >> removeProperty: aKey [
	^ self removeProperty: aKey ifAbsent: [ KeyNotFound signalFor: aKey ]
]

{ #category : 'properties' }
RBProgramNode >> removeProperty: aKey ifAbsent: aBlock [
	^ properties ifNil: [ aBlock value ] ifNotNil: [ properties removeKey: aKey ifAbsent: aBlock ]
]

{ #category : 'comparing' }
RBProgramNode >> = other [
	"Positions, parentheses and comments do not count."
	^ self == other or: [ self isLike: other withChildren: [ :mine :theirs | mine = theirs ] ]
]

{ #category : 'comparing' }
RBProgramNode >> hash [
	^ self children
		inject: (self class name hash bitXor: self label hash)
		into: [ :hash :each | (hash bitXor: each hash) hashMultiply ]
]

{ #category : 'comparing' }
RBProgramNode >> equalTo: aNode withMapping: names [
	"Whether we are equal but for the names of variables. Notes in names which of aNode's each of mine stands for."
	^ self isLike: aNode withChildren: [ :mine :theirs | mine equalTo: theirs withMapping: names ]
]

{ #category : 'comparing' }
RBProgramNode >> equalTo: aNode exceptForVariables: exceptions [
	"Whether we are equal but for the names in exceptions, and those that we declare."
	| names free |
	names := Dictionary new.
	free := self allDefinedVariables asArray , (exceptions asArray collect: [ :each | each asSymbol ]).
	^ (self equalTo: aNode withMapping: names) and: [
		names values asSet size = names size and: [
			names associations allSatisfy: [ :each | each key = each value or: [ free includes: each key ] ] ] ]
]

{ #category : 'comparing' }
RBProgramNode >> isLike: other withChildren: aBlock [
	^ self class == other class and: [ self label = other label and: [ self pairChildrenWith: other satisfy: aBlock ] ]
]

{ #category : 'comparing' }
RBProgramNode >> pairChildrenWith: aNode satisfy: aBlock [
	self childLists with: aNode childLists do: [ :mine :theirs |
		mine size = theirs size ifFalse: [ ^ false ].
		mine with: theirs do: [ :a :b | (aBlock value: a value: b) ifFalse: [ ^ false ] ] ].
	^ true
]

{ #category : 'copying' }
RBProgramNode >> postCopy [
	self ownPartsCopying: [ :list | list collect: [ :each | each copy ] ]
]

{ #category : 'copying' }
RBProgramNode >> ownPartsCopying: aBlock [
	"Makes a shallow copy independent of its original. aBlock copies a list of children."
	properties := properties copy.
	self hasComments ifTrue: [ self comments: (self comments collect: [ :each | each copy ]) ].
	self childLists: (self childLists collect: aBlock)
]

{ #category : 'matching' }
RBProgramNode >> match: aNode inContext: bindings [
	"Whether aNode fits me as a pattern. bindings gets what each of my pattern variables stands for."
	^ self class == aNode class and: [ self label = aNode label and: [ self matchChildrenOf: aNode inContext: bindings ] ]
]

{ #category : 'matching' }
RBProgramNode >> matchChildrenOf: aNode inContext: bindings [
	self childLists with: aNode childLists do: [ :patterns :nodes |
		(self matchList: patterns against: nodes inContext: bindings) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'matching' }
RBProgramNode >> matchList: patterns against: nodes inContext: bindings [
	^ self matchList: patterns index: 1 against: nodes index: 1 inContext: bindings
]

{ #category : 'matching' }
RBProgramNode >> matchList: patterns index: first against: nodes index: from inContext: bindings [
	"A list pattern takes as few nodes as will do."
	| pattern |
	pattern := patterns at: first ifAbsent: [ ^ from > nodes size ].
	pattern isList ifFalse: [
		^ from <= nodes size and: [
			(pattern match: (nodes at: from) inContext: bindings) and: [
				self matchList: patterns index: first + 1 against: nodes index: from + 1 inContext: bindings ] ] ].
	(first = patterns size ifTrue: [ nodes size ] ifFalse: [ from - 1 ]) to: nodes size do: [ :last |
		| trial |
		trial := bindings copy.
		((pattern matchAll: (nodes copyFrom: from to: last) asOrderedCollection inContext: trial) and: [
			self matchList: patterns index: first + 1 against: nodes index: last + 1 inContext: trial ]) ifTrue: [
			trial keysAndValuesDo: [ :key :value | bindings at: key put: value ].
			^ true ] ].
	^ false
]

{ #category : 'matching' }
RBProgramNode >> copyInContext: bindings [
	"A copy in which each pattern variable is replaced by what it stands for."
	^ self shallowCopy parent: nil; ownPartsCopying: [ :list | self copyList: list inContext: bindings ]; yourself
]

{ #category : 'matching' }
RBProgramNode >> copyList: patterns inContext: bindings [
	| copies |
	copies := OrderedCollection new.
	patterns do: [ :pattern | (pattern copyInContext: bindings) do: [ :each | copies add: each ] ].
	^ copies
]

{ #category : 'replacing' }
RBProgramNode >> replaceWith: aNode [
	parent ifNil: [ ^ self error: 'a node without a parent cannot be replaced' ].
	parent replaceNode: self withNode: aNode
]

{ #category : 'replacing' }
RBProgramNode >> replaceNode: aChild withNode: aNode [
	self replaceNode: aChild withNodes: { aNode }
]

{ #category : 'replacing' }
RBProgramNode >> replaceNode: aChild withNodes: nodes [
	"The first takes over the comments of aChild, unless it has some."
	(nodes notEmpty and: [ aChild hasComments and: [ nodes first allComments isEmpty ] ])
		ifTrue: [ nodes first comments: aChild comments ].
	self childLists: (self childLists collect: [ :list |
		list asArray flatCollect: [ :each | each == aChild ifTrue: [ nodes asArray ] ifFalse: [ { each } ] ] ])
]

{ #category : 'replacing' }
RBProgramNode >> removeDeadCode [
	"Drops the statements that are a mere variable, literal or block whose value nothing uses."
	self nodesPostorderDo: [ :node |
		node isSequence ifTrue: [
			node statements: (node statements reject: [ :each | each isImmediateNode and: [ each isUsedAsReturnValue not ] ]) ] ]
]

{ #category : 'converting' }
RBProgramNode >> asSequenceNode [
	^ RBSequenceNode statements: { self }
]

{ #category : 'converting' }
RBProgramNode >> asReturn [
	^ RBReturnNode value: self
]

{ #category : 'converting' }
RBProgramNode >> asDoit [
	| parsed |
	parsed := RBParser parseFaultyExpression: self sourceCode.
	^ (parsed = self ifTrue: [ parsed ] ifFalse: [ RBParser parseFaultyExpression: self formattedCode ]) methodNode
]

{ #category : 'printing' }
RBProgramNode >> formatterClass [
	^ self class formatterClass
]

{ #category : 'printing' }
RBProgramNode >> formattedCode [
	^ self formatterClass new format: self
]

{ #category : 'printing' }
RBProgramNode >> newSource [
	^ self formattedCode
]

{ #category : 'printing' }
RBProgramNode >> dump [
	"An expression that builds a tree equal to me."
	^ (RBDumpVisitor new visit: self) contents
]

{ #category : 'printing' }
RBProgramNode >> precedence [
	"0 for a primary; 1, 2 and 3 for unary, binary and keyword messages; 4 for a cascade; 5 for anything looser."
	^ 5
]

{ #category : 'printing' }
RBProgramNode >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; nextPutAll: self formattedCode; nextPut: $)
]

{ #category : 'private' }
RBProgramNode >> namesDeclaredAroundBy: aBlock [
	^ (self withAllParents select: aBlock) flatCollect: [ :node | node definitions collect: [ :each | each name ] ]
]
