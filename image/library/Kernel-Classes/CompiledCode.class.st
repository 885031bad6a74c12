"
The code of a method or block.

The VM knows my first five variables. code holds the encoded operations. owner is a method's class, or the code around a block. primitive is nil, a number or a name. sourceMap encodes where each operation stands in the source, and where each variable lives. Operations are counted from zero.
"
Class {
	#name : 'CompiledCode',
	#superclass : 'Object',
	#instVars : [
		'code',
		'literals',
		'owner',
		'selector',
		'primitive',
		'sourceMap'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
CompiledCode >> method [
	"The method that I am, or that I am a block of."
	^ self subclassResponsibility
]

{ #category : 'accessing' }
CompiledCode >> methodClass [
	^ self method methodClass
]

{ #category : 'accessing' }
CompiledCode >> selector [
	^ self method selector
]

{ #category : 'accessing' }
CompiledCode >> primitive [
	^ primitive ifNil: [ 0 ]
]

{ #category : 'accessing' }
CompiledCode >> numArgs [
	<primitive: 'codeArgumentCount'>
	^ self primitiveFailed: #numArgs
]

{ #category : 'accessing' }
CompiledCode >> argumentNames [
	^ (self tempNames) first: self numArgs
]

{ #category : 'accessing' }
CompiledCode >> tempNames [
	"The names of my arguments, followed by those of my other variables."
	^ (self variablesAt: nil) collect: [ :variable | variable first ]
]

{ #category : 'accessing' }
CompiledCode >> numTemps [
	^ self tempNames size
]

{ #category : 'literals' }
CompiledCode >> literals [
	^ literals copy
]

{ #category : 'literals' }
CompiledCode >> numLiterals [
	^ literals size
]

{ #category : 'literals' }
CompiledCode >> literalAt: index [
	^ literals at: index
]

{ #category : 'literals' }
CompiledCode >> allLiterals [
	"My literals and those of my blocks."
	^ literals flatCollect: [ :each | each isCompiledBlock ifTrue: [ each allLiterals ] ifFalse: [ { each } ] ]
]

{ #category : 'literals' }
CompiledCode >> hasLiteral: literal [
	^ self allLiterals anySatisfy: [ :each | each literalEqual: literal ]
]

{ #category : 'literals' }
CompiledCode >> messages [
	"The selectors that I and my blocks send, apart from those that the compiler inlines."
	^ (literals select: [ :each | each isCompiledBlock ])
		inject: self sentSelectors asSet
		into: [ :all :block | all addAll: block messages; yourself ]
]

{ #category : 'literals' }
CompiledCode >> sendsSelector: aSymbol [
	^ self messages includes: aSymbol
]

{ #category : 'literals' }
CompiledCode >> withAllBlocks [
	"Me, and the code of every block in me."
	^ { self } , ((literals select: [ :each | each isCompiledBlock ]) flatCollect: [ :block | block withAllBlocks ])
]

{ #category : 'literals' }
CompiledCode >> refersToLiteral: literal [
	"Unlike #hasLiteral:, this also looks into literal Arrays and pragmas."
	| waiting |
	waiting := self allLiterals asOrderedCollection.
	self method pragmasDo: [ :pragma | waiting add: pragma selector; addAll: pragma arguments ].
	[ waiting isEmpty ] whileFalse: [
		| each |
		each := waiting removeLast.
		(each literalEqual: literal) ifTrue: [ ^ true ].
		each class == Array ifTrue: [ waiting addAll: each ] ].
	^ false
]

{ #category : 'literals' }
CompiledCode >> referencedClasses [
	^ (self allLiterals select: [ :each | each isVariableBinding and: [ each value isClass ] ] thenCollect: [ :each | each value ]) asIdentitySet
]

{ #category : 'literals' }
CompiledCode >> literalsDo: aBlock [
	literals do: aBlock
]

{ #category : 'literals' }
CompiledCode >> hasLiteralSuchThat: aBlock [
	^ self allLiterals anySatisfy: aBlock
]

{ #category : 'literals' }
CompiledCode >> sendsAnySelectorOf: selectors [
	^ self messages includesAny: selectors
]

{ #category : 'testing' }
CompiledCode >> isCompiledCode [
	^ true
]

{ #category : 'testing' }
CompiledCode >> isPrimitive [
	^ primitive notNil
]

{ #category : 'testing' }
CompiledCode >> usesSelf [
	^ self withAllBlocks anySatisfy: [ :each | each basicUsesSelf ]
]

{ #category : 'testing' }
CompiledCode >> hasNonLocalReturn [
	^ self withAllBlocks anySatisfy: [ :each | each basicHasNonLocalReturn ]
]

{ #category : 'testing' }
CompiledCode >> readsField: index [
	^ self withAllBlocks anySatisfy: [ :each | (each fieldsWritten: false) includes: index ]
]

{ #category : 'testing' }
CompiledCode >> writesField: index [
	^ self withAllBlocks anySatisfy: [ :each | (each fieldsWritten: true) includes: index ]
]

{ #category : 'testing' }
CompiledCode >> accessesField: index [
	^ (self readsField: index) or: [ self writesField: index ]
]

{ #category : 'testing' }
CompiledCode >> readsSlot: aSlot [
	^ aSlot isReadIn: self
]

{ #category : 'testing' }
CompiledCode >> writesSlot: aSlot [
	^ aSlot isWrittenIn: self
]

{ #category : 'testing' }
CompiledCode >> accessesSlot: aSlot [
	^ aSlot isAccessedIn: self
]

{ #category : 'copying' }
CompiledCode >> shallowCopy [
	^ self
]

{ #category : 'source' }
CompiledCode >> sourceCode [
	^ self method sourceCode
]

{ #category : 'source' }
CompiledCode >> sourceFile [
	^ self method sourceFile
]

{ #category : 'source' }
CompiledCode >> lineAt: opIndex [
	^ (self positionAt: opIndex) at: 1
]

{ #category : 'source' }
CompiledCode >> columnAt: opIndex [
	^ (self positionAt: opIndex) at: 2
]

{ #category : 'source' }
CompiledCode >> sourceRangeAt: opIndex [
	"The characters of #sourceCode that an operation stands for; for nil, all those that I stand for."
	| position |
	position := self positionAt: opIndex.
	^ (position at: 3) to: (position at: 4)
]

{ #category : 'source' }
CompiledCode >> variablesAt: opIndex [
	"An Array {name. local. indexOrNil} for each variable in scope at an operation; for nil, anywhere in me."
	<primitive: 'codeVariables'>
	^ #()
]

{ #category : 'properties' }
CompiledCode >> properties [
	^ PropertyTable of: self method
]

{ #category : 'properties' }
CompiledCode >> propertyAt: key [
	^ self properties at: key ifAbsent: [ nil ]
]

{ #category : 'properties' }
CompiledCode >> propertyAt: key ifAbsent: absentBlock [
	^ self properties at: key ifAbsent: absentBlock
]

{ #category : 'properties' }
CompiledCode >> propertyAt: key ifAbsentPut: valueBlock [
	^ self properties at: key ifAbsentPut: valueBlock
]

{ #category : 'properties' }
CompiledCode >> propertyAt: key put: value [
	^ self properties at: key put: value
]

{ #category : 'properties' }
CompiledCode >> hasProperty: key [
	^ self properties includesKey: key
]

{ #category : 'properties' }
CompiledCode >> removeProperty: key [
	^ self properties removeKey: key ifAbsent: [ nil ]
]

{ #category : 'properties' }
CompiledCode >> removeProperty: key ifAbsent: absentBlock [
	^ self properties removeKey: key ifAbsent: absentBlock
]

{ #category : 'properties' }
CompiledCode >> propertyAt: key ifPresent: presentBlock [
	^ presentBlock cull: (self propertyAt: key ifAbsent: [ ^ nil ])
]

{ #category : 'properties' }
CompiledCode >> propertyKeysAndValuesDo: aBlock [
	self properties keysAndValuesDo: aBlock
]

{ #category : 'properties' }
CompiledCode >> hasProperties [
	^ self properties isEmpty not
]

{ #category : 'private' }
CompiledCode >> positionAt: opIndex [
	"{line. column. first character. last character}"
	<primitive: 'codePosition'>
	^ #(0 0 1 0)
]

{ #category : 'private' }
CompiledCode >> sentSelectors [
	<primitive: 'codeSelectors'>
	^ #()
]

{ #category : 'private' }
CompiledCode >> basicUsesSelf [
	<primitive: 'codeUsesReceiver'>
	^ self primitiveFailed: #usesSelf
]

{ #category : 'private' }
CompiledCode >> basicHasNonLocalReturn [
	<primitive: 'codeReturnsFromHome'>
	^ self primitiveFailed: #hasNonLocalReturn
]

{ #category : 'private' }
CompiledCode >> fieldsWritten: aBoolean [
	"The indexes of the instance variables that I write or, for false, read."
	<primitive: 'codeFields'>
	^ #()
]
