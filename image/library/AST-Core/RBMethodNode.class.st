"
A method, and the root of its tree. The source is the text that it was read from, and does not follow changes: see #newSource.
"
Class {
	#name : 'RBMethodNode',
	#superclass : 'RBProgramNode',
	#traits : 'RBTSelectorAndArguments + RBTBody',
	#classTraits : 'RBTSelectorAndArguments classTrait + RBTBody classTrait',
	#instVars : [
		'source',
		'pragmas',
		'methodClass'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBMethodNode class >> selector: aSelector [
	^ self selector: aSelector arguments: #(  )
]

{ #category : 'instance creation' }
RBMethodNode class >> selector: aSelector arguments: variables [
	^ self selector: aSelector keywordsPositions: nil arguments: variables
]

{ #category : 'instance creation' }
RBMethodNode class >> selector: aSelector body: aSequenceNode [
	^ self selector: aSelector arguments: #(  ) body: aSequenceNode
]

{ #category : 'instance creation' }
RBMethodNode class >> selector: aSelector arguments: variables body: aSequenceNode [
	^ (self selector: aSelector arguments: variables) body: aSequenceNode
]

{ #category : 'instance creation' }
RBMethodNode class >> selector: aSelector keywordsPositions: positions arguments: variables [
	^ self new selector: aSelector keywordsPositions: positions arguments: variables
]

{ #category : 'initialization' }
RBMethodNode >> initialize [
	pragmas := OrderedCollection new.
	self body: RBSequenceNode new
]

{ #category : 'accessing' }
RBMethodNode >> source [
	^ source
]

{ #category : 'accessing' }
RBMethodNode >> methodClass [
	^ methodClass
]

{ #category : 'accessing' }
RBMethodNode >> source: aString [
	source := aString
]

{ #category : 'accessing' }
RBMethodNode >> methodClass: aClass [
	methodClass := aClass
]

{ #category : 'accessing' }
RBMethodNode >> methodNode [
	^ self
]

{ #category : 'accessing' }
RBMethodNode >> definitions [
	^ pragmas inject: self arguments into: [ :all :each | all , each definitions ]
]

{ #category : 'accessing' }
RBMethodNode >> firstPrecodeComment [
	^ self comments ifEmpty: [ nil ] ifNotEmpty: [ :all | all first contents ]
]

{ #category : 'accessing' }
RBMethodNode >> conceptualSelectorSize [
	^ selector size
]

{ #category : 'accessing' }
RBMethodNode >> conceptualArgumentSize [
	^ self argumentNames inject: 0 into: [ :sum :each | sum + each size ]
]

{ #category : 'accessing' }
RBMethodNode >> conceptualSignatureSize [
	^ (self spellWith: self argumentNames) size
]

{ #category : 'accessing' }
RBMethodNode >> selectorAndArgumentNames [
	"As they are written, if that has not changed."
	| written |
	(source isNil or: [ self isUnary or: [ self keywordsPositions isEmpty ] ]) ifTrue: [ ^ self spellWith: self argumentNames ].
	written := source copyFrom: self selectorNode start to: (arguments last stop min: source size).
	^ (' ' join: written substrings) = (self spellWith: self argumentNames)
		ifTrue: [ written ]
		ifFalse: [ self spellWith: self argumentNames ]
]

{ #category : 'pragmas' }
RBMethodNode >> pragmas [
	^ pragmas
]

{ #category : 'pragmas' }
RBMethodNode >> pragmas: nodes [
	pragmas := self adoptAll: nodes
]

{ #category : 'pragmas' }
RBMethodNode >> addPragma: aNode [
	^ pragmas add: (self adopt: aNode)
]

{ #category : 'pragmas' }
RBMethodNode >> removePragma: aNode [
	pragmas remove: aNode
]

{ #category : 'pragmas' }
RBMethodNode >> removePragmaNamed: aSelector [
	pragmas removeAllSuchThat: [ :each | each selector = aSelector ]
]

{ #category : 'pragmas' }
RBMethodNode >> hasPragmaNamed: aSelector [
	^ pragmas anySatisfy: [ :each | each selector = aSelector ]
]

{ #category : 'pragmas' }
RBMethodNode >> pragmaNamed: aSelector [
	^ self pragmaNamed: aSelector ifAbsent: [ KeyNotFound signalFor: aSelector ]
]

{ #category : 'pragmas' }
RBMethodNode >> pragmaNamed: aSelector ifAbsent: aBlock [
	^ pragmas detect: [ :each | each selector = aSelector ] ifNone: aBlock
]

{ #category : 'pragmas' }
RBMethodNode >> pragmaNamed: aSelector ifPresent: aBlock [
	^ self pragmaNamed: aSelector ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'pragmas' }
RBMethodNode >> pragmaNamed: aSelector ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self pragmaNamed: aSelector ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'statements' }
RBMethodNode >> addNode: aNode [
	^ body addNode: aNode
]

{ #category : 'statements' }
RBMethodNode >> addReturn [
	^ body addReturn
]

{ #category : 'statements' }
RBMethodNode >> addSelfReturn [
	^ body addSelfReturn
]

{ #category : 'statements' }
RBMethodNode >> asSequenceNode [
	^ body
]

{ #category : 'positions' }
RBMethodNode >> start [
	^ 1
]

{ #category : 'positions' }
RBMethodNode >> stop [
	^ source size
]

{ #category : 'positions' }
RBMethodNode >> sourceCode [
	^ source ifNil: [ self formattedCode ]
]

{ #category : 'positions' }
RBMethodNode >> offsetIsComment: position [
	^ (self commentAround: (position to: position)) notNil
]

{ #category : 'structure' }
RBMethodNode >> childLists [
	^ { self arguments. pragmas. { body } }
]

{ #category : 'structure' }
RBMethodNode >> childLists: lists [
	self arguments: lists first; pragmas: lists second; body: lists third first
]

{ #category : 'structure' }
RBMethodNode >> acceptVisitor: aVisitor [
	^ aVisitor visitMethodNode: self
]

{ #category : 'matching' }
RBMethodNode >> matchChildrenOf: aNode inContext: bindings [
	"A pattern with no pragmas lets a method have any."
	^ (self matchList: self arguments against: aNode arguments inContext: bindings) and: [
		(pragmas isEmpty or: [ self matchList: pragmas against: aNode pragmas inContext: bindings ]) and: [
			body match: aNode body inContext: bindings ] ]
]

{ #category : 'testing' }
RBMethodNode >> isMethod [
	^ true
]

{ #category : 'testing' }
RBMethodNode >> isDoIt [
	^ false
]

{ #category : 'testing' }
RBMethodNode >> isPrimitive [
	^ pragmas anySatisfy: [ :each | each isPrimitive ]
]

{ #category : 'testing' }
RBMethodNode >> lastIsReturn [
	^ body lastIsReturn
]

{ #category : 'testing' }
RBMethodNode >> isUsingAsReturnValue: aChild [
	^ aChild == body and: [ self isDoIt or: [ body lastIsReturn ] ]
]

{ #category : 'source' }
RBMethodNode >> newSource [
	"Source for the tree as it is now. What has not changed keeps its layout and its comments."
	^ (source ifNotNil: [ RBSourceEditor sourceFor: self ]) ifNil: [ self formattedCode ]
]

{ #category : 'source' }
RBMethodNode >> reformatSource [
	^ source := self formattedCode
]

{ #category : 'source' }
RBMethodNode >> parse: aString [
	^ RBParser parseFaultyMethod: aString
]

{ #category : 'source' }
RBMethodNode >> printOn: aStream [
	aStream nextPutAll: self formattedCode
]

{ #category : 'compiling' }
RBMethodNode >> compiledMethod [
	^ methodClass ifNotNil: [ methodClass compiledMethodAt: selector ifAbsent: [ nil ] ]
]

{ #category : 'compiling' }
RBMethodNode >> generateMethod [
	"Compiles the tree as it is now, and installs nothing."
	^ OpalCompiler new class: methodClass; compile: self newSource
]
