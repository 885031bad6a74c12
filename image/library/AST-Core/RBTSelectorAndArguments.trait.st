"
What messages, methods and pragmas have in common. A selector may be given as an RBSelectorNode.
"
Trait {
	#name : 'RBTSelectorAndArguments',
	#instVars : [
		'selector',
		'keywordsPositions',
		'arguments'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'selector' }
RBTSelectorAndArguments >> selector [
	^ selector
]

{ #category : 'selector' }
RBTSelectorAndArguments >> selector: aSelector [
	(arguments isNil or: [ (self arityOf: aSelector value) = arguments size ]) ifFalse: [
		^ self error: aSelector value printString , ' does not take ' , arguments size printString , ' arguments' ].
	selector := aSelector value asSymbol
]

{ #category : 'selector' }
RBTSelectorAndArguments >> selector: aSelector keywordsPositions: positions arguments: nodes [
	selector := aSelector value asSymbol.
	self keywordsPositions: positions; arguments: nodes
]

{ #category : 'selector' }
RBTSelectorAndArguments >> renameSelector: aSelector andArguments: nodes [
	self arguments: nodes; selector: aSelector
]

{ #category : 'selector' }
RBTSelectorAndArguments >> selectorNode [
	^ self adopt: (RBSelectorNode value: selector keywordPositions: self keywordsPositions)
]

{ #category : 'selector' }
RBTSelectorAndArguments >> keywords [
	(selector includes: $:) ifFalse: [ ^ { selector } ].
	^ (selector substrings: ':') collect: [ :each | (each copyWith: $:) asSymbol ] as: Array
]

{ #category : 'selector' }
RBTSelectorAndArguments >> selectorParts [
	^ self keywords
]

{ #category : 'selector' }
RBTSelectorAndArguments >> keywordsPositions [
	^ keywordsPositions ifNil: [ IntegerArray new: 0 ]
]

{ #category : 'selector' }
RBTSelectorAndArguments >> keywordsPositions: positions [
	keywordsPositions := positions ifNotNil: [ positions asIntegerArray ]
]

{ #category : 'selector' }
RBTSelectorAndArguments >> keywordsIntervals [
	| keywords |
	keywords := self keywords.
	self keywordsPositions size = keywords size ifFalse: [ ^ #(  ) ].
	^ self keywordsPositions asArray with: keywords collect: [ :first :keyword | first to: first + keyword size - 1 ]
]

{ #category : 'selector' }
RBTSelectorAndArguments >> selectorAndArgumentNames [
	^ self spellWith: self argumentPartStrings
]

{ #category : 'selector' }
RBTSelectorAndArguments >> spellWith: argumentStrings [
	argumentStrings ifEmpty: [ ^ selector asString ].
	^ ' ' join: (self keywords with: argumentStrings asArray collect: [ :keyword :each | keyword , ' ' , each ])
]

{ #category : 'selector' }
RBTSelectorAndArguments >> label [
	^ selector
]

{ #category : 'arguments' }
RBTSelectorAndArguments >> arguments [
	^ arguments ifNil: [ #(  ) ]
]

{ #category : 'arguments' }
RBTSelectorAndArguments >> arguments: nodes [
	arguments := (self adoptAll: nodes) asArray
]

{ #category : 'arguments' }
RBTSelectorAndArguments >> argumentPartStrings [
	^ self arguments collect: [ :each | each formattedCode ]
]

{ #category : 'arguments' }
RBTSelectorAndArguments >> numArgs [
	^ self arguments size
]

{ #category : 'testing' }
RBTSelectorAndArguments >> isUnary [
	^ self arguments isEmpty
]

{ #category : 'testing' }
RBTSelectorAndArguments >> isKeyword [
	^ selector endsWith: ':'
]

{ #category : 'testing' }
RBTSelectorAndArguments >> isBinary [
	^ (self isUnary or: [ self isKeyword ]) not
]

{ #category : 'private' }
RBTSelectorAndArguments >> arityOf: aSelector [
	(aSelector endsWith: ':') ifTrue: [ ^ aSelector occurrencesOf: $: ].
	^ (aSelector isEmpty or: [ aSelector last isAlphaNumeric or: [ aSelector last == $_ ] ]) ifTrue: [ 0 ] ifFalse: [ 1 ]
]
