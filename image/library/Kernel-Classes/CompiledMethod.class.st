"
A method, with its source text and the place in a file where that text starts.
pragmaData alternates the selectors and argument Arrays of my pragmas. If I was copied from a trait, traitMethod is the method as it was written there. syntax says how to read the source: nil for a Pharo method, #som or #script. It is #object if I only send #run:with:in: to the value of my first literal, which a program has installed as a method.
"
Class {
	#name : 'CompiledMethod',
	#superclass : 'CompiledCode',
	#instVars : [
		'source',
		'file',
		'line',
		'column',
		'protocol',
		'pragmaData',
		'traitMethod',
		'syntax'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
CompiledMethod >> method [
	^ self
]

{ #category : 'accessing' }
CompiledMethod >> methodClass [
	^ owner
]

{ #category : 'accessing' }
CompiledMethod >> selector [
	^ selector
]

{ #category : 'accessing' }
CompiledMethod >> name [
	^ self printString
]

{ #category : 'accessing' }
CompiledMethod >> protocolName [
	^ protocol
]

{ #category : 'accessing' }
CompiledMethod >> protocol [
	^ protocol
]

{ #category : 'accessing' }
CompiledMethod >> category [
	^ protocol
]

{ #category : 'accessing' }
CompiledMethod >> protocol: aName [
	protocol := aName asSymbol
]

{ #category : 'accessing' }
CompiledMethod >> package [
	^ self isExtension ifTrue: [ Package named: protocol allButFirst ] ifFalse: [ self origin package ]
]

{ #category : 'accessing' }
CompiledMethod >> originMethod [
	^ traitMethod ifNil: [ self ]
]

{ #category : 'accessing' }
CompiledMethod >> origin [
	"The class or trait in which I was written."
	^ self originMethod methodClass
]

{ #category : 'accessing' }
CompiledMethod >> overriddenMethod [
	^ owner superclass ifNotNil: [ :parent | parent lookupSelector: selector ]
]

{ #category : 'accessing' }
CompiledMethod >> valueWithReceiver: receiver [
	^ self valueWithReceiver: receiver arguments: #( )
]

{ #category : 'accessing' }
CompiledMethod >> installedObject [
	"What a program finds under my selector."
	^ syntax == #object ifTrue: [ literals first value ] ifFalse: [ self ]
]

{ #category : 'accessing' }
CompiledMethod >> setMethodClass: aBehavior [
	"Only for a method that has not run yet."
	owner := aBehavior
]

{ #category : 'source' }
CompiledMethod >> sourceCode [
	^ source
]

{ #category : 'source' }
CompiledMethod >> sourceFile [
	^ file
]

{ #category : 'source' }
CompiledMethod >> firstLine [
	^ line
]

{ #category : 'source' }
CompiledMethod >> comment [
	"The text of the comment that follows my pattern, or nil."
	| stream |
	stream := source readStream.
	((stream upTo: $") substrings: ' :' , String tab , String cr , String lf) size > (self numArgs * 2 max: 1)
		ifTrue: [ ^ nil ].
	^ stream atEnd ifFalse: [ stream upTo: $" ]
]

{ #category : 'source' }
CompiledMethod >> linesOfCode [
	"Those that are not blank."
	^ source lines count: [ :each | each trimBoth notEmpty ]
]

{ #category : 'pragmas' }
CompiledMethod >> pragmas [
	^ (1 to: pragmaData size by: 2) collect: [ :index |
		Pragma for: self selector: (pragmaData at: index) arguments: (pragmaData at: index + 1) ]
]

{ #category : 'pragmas' }
CompiledMethod >> pragmasDo: aBlock [
	self pragmas do: aBlock
]

{ #category : 'pragmas' }
CompiledMethod >> pragmaAt: aSymbol [
	^ self pragmas detect: [ :each | each selector == aSymbol ] ifNone: [ nil ]
]

{ #category : 'pragmas' }
CompiledMethod >> hasPragmaNamed: aSymbol [
	^ pragmaData identityIncludes: aSymbol
]

{ #category : 'testing' }
CompiledMethod >> isCompiledMethod [
	^ true
]

{ #category : 'testing' }
CompiledMethod >> isDoIt [
	^ syntax == #script
]

{ #category : 'testing' }
CompiledMethod >> isFromTrait [
	^ traitMethod notNil
]

{ #category : 'testing' }
CompiledMethod >> isExtension [
	^ protocol beginsWith: '*'
]

{ #category : 'testing' }
CompiledMethod >> isInstalled [
	^ owner methodPairs identityIncludes: self
]

{ #category : 'testing' }
CompiledMethod >> isClassSide [
	^ owner isMeta
]

{ #category : 'testing' }
CompiledMethod >> isAbstract [
	^ self sendsSelector: #subclassResponsibility
]

{ #category : 'testing' }
CompiledMethod >> isSubclassResponsibility [
	^ self sendsSelector: #subclassResponsibility
]

{ #category : 'testing' }
CompiledMethod >> isDeprecated [
	^ self messages anySatisfy: [ :each | each beginsWith: 'deprecated:' ]
]

{ #category : 'testing' }
CompiledMethod >> isOverridden [
	^ owner allSubclasses anySatisfy: [ :each | each includesSelector: selector ]
]

{ #category : 'testing' }
CompiledMethod >> hasSourceCode [
	^ source notNil
]

{ #category : 'testing' }
CompiledMethod >> isClassified [
	^ protocol ~~ #'as yet unclassified'
]

{ #category : 'testing' }
CompiledMethod >> hasComment [
	^ self comment notNil
]

{ #category : 'testing' }
CompiledMethod >> isConflict [
	^ self sendsSelector: #traitConflict
]

{ #category : 'testing' }
CompiledMethod >> isRequired [
	^ self sendsAnySelectorOf: #( explicitRequirement requirement )
]

{ #category : 'evaluating' }
CompiledMethod >> valueWithReceiver: receiver arguments: arguments [
	^ receiver withArgs: arguments executeMethod: self
]

{ #category : 'changing' }
CompiledMethod >> removeFromSystem [
	owner removeSelector: selector
]

{ #category : 'changing' }
CompiledMethod >> flushCache [
	Behavior flushLookupsOf: selector
]

{ #category : 'changing' }
CompiledMethod >> recompile [
	owner recompile: selector
]

{ #category : 'printing' }
CompiledMethod >> printOn: aStream [
	aStream print: owner; nextPutAll: '>>'; print: selector
]

{ #category : 'copying' }
CompiledMethod >> copy [
	"A method that is not installed, with the same code and properties."
	| twin |
	twin := self basicCopy.
	self propertyKeysAndValuesDo: [ :key :value | twin propertyAt: key put: value ].
	^ twin
]

{ #category : 'private' }
CompiledMethod >> basicCopy [
	<primitive: 148>
	^ OutOfMemory signal
]
