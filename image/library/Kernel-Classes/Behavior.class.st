"
What it takes to have instances: a superclass, methods and a shape.
The VM reads my variables, and in a class only the class builder's primitives write them. methods is an Array of alternating selectors and methods that is replaced and never changed in place. layout is the key by which the runtime knows me. instVarNames holds the names that I add to those of my superclass. elementKind is one of #normal, #variable, #weak, #bytes, #words and #immediate.
`Behavior new` answers one with no name and no metaclass, whose methods are a MethodDictionary. It can have instances once it has a superclass and a format.
"
Class {
	#name : 'Behavior',
	#superclass : 'Object',
	#instVars : [
		'superclass',
		'methods',
		'layout',
		'instVarNames',
		'elementKind'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'lookup' }
Behavior class >> flushLookupsOf: selectorOrNil [
	"Sends remember what they found. This is needed only after a change that the class builder did not make."
	<primitive: 'flushLookups'>
	^ self primitiveFailed: #flushLookupsOf:
]

{ #category : 'instance creation' }
Behavior >> new [
	^ self basicNew initialize
]

{ #category : 'instance creation' }
Behavior >> new: size [
	^ (self basicNew: size) initialize
]

{ #category : 'instance creation' }
Behavior >> basicNew [
	<primitive: 70>
	self isVariable ifTrue: [ ^ self basicNew: 0 ].
	^ self error: self name asString , ' cannot be instantiated'
]

{ #category : 'instance creation' }
Behavior >> basicNew: size [
	<primitive: 71>
	self isVariable ifFalse: [
		^ size = 0
			ifTrue: [ self basicNew ]
			ifFalse: [ self error: self name asString , ' cannot have variable sized instances' ] ].
	(size isInteger and: [ size >= 0 ]) ifFalse: [
		^ PrimitiveFailed new selector: #basicNew:; offendingClass: self class;
			signal: 'A size must be an integer that is not negative, unlike ' , (size printStringLimitedTo: 100) ].
	^ OutOfMemory signal: 'The heap has no room for so large an instance of ' , self name
]

{ #category : 'naming' }
Behavior >> name [
	^ 'a class'
]

{ #category : 'naming' }
Behavior >> printOn: aStream [
	aStream nextPutAll: self name
]

{ #category : 'naming' }
Behavior >> storeOn: aStream [
	aStream nextPutAll: self name
]

{ #category : 'naming' }
Behavior >> environment [
	^ Smalltalk globals
]

{ #category : 'copying' }
Behavior >> shallowCopy [
	"The runtime knows a class by its identity, so a copy would be of no use."
	^ self
]

{ #category : 'testing' }
Behavior >> isBehavior [
	^ true
]

{ #category : 'testing' }
Behavior >> isMeta [
	^ false
]

{ #category : 'testing' }
Behavior >> isAbstract [
	^ false
]

{ #category : 'testing' }
Behavior >> isAnonymous [
	^ true
]

{ #category : 'testing' }
Behavior >> isObsolete [
	^ false
]

{ #category : 'testing' }
Behavior >> isDeprecated [
	^ false
]

{ #category : 'testing' }
Behavior >> isClassSide [
	^ self isMeta
]

{ #category : 'testing' }
Behavior >> isInstanceSide [
	^ self isMeta not
]

{ #category : 'shape' }
Behavior >> elementKind [
	^ elementKind
]

{ #category : 'shape' }
Behavior >> isFixed [
	^ elementKind == #normal or: [ elementKind == #immediate or: [ elementKind == #ephemeron or: [ elementKind isNil ] ] ]
]

{ #category : 'shape' }
Behavior >> isVariable [
	^ self isFixed not
]

{ #category : 'shape' }
Behavior >> isBytes [
	^ elementKind == #bytes
]

{ #category : 'shape' }
Behavior >> isWords [
	^ elementKind == #words
]

{ #category : 'shape' }
Behavior >> isBits [
	^ self isBytes or: [ self isWords ]
]

{ #category : 'shape' }
Behavior >> isPointers [
	^ self isBits not
]

{ #category : 'shape' }
Behavior >> isWeak [
	^ elementKind == #weak
]

{ #category : 'shape' }
Behavior >> isImmediateClass [
	^ elementKind == #immediate
]

{ #category : 'shape' }
Behavior >> instSize [
	"The low bits of a key count the named variables."
	^ layout ifNil: [ 0 ] ifNotNil: [ layout bitAnd: 1023 ]
]

{ #category : 'shape' }
Behavior >> format [
	"An integer that is equal for classes whose instances have the same shape."
	^ (self elementKinds indexOf: elementKind) << 16 + self instSize
]

{ #category : 'shape' }
Behavior >> isEphemeronClass [
	^ self classLayout class == EphemeronLayout
]

{ #category : 'instance variables' }
Behavior >> instVarNames [
	^ instVarNames copy
]

{ #category : 'instance variables' }
Behavior >> allInstVarNames [
	^ superclass ifNil: [ self instVarNames ] ifNotNil: [ superclass allInstVarNames , instVarNames ]
]

{ #category : 'instance variables' }
Behavior >> slotNames [
	^ self slots collect: [ :each | each name ]
]

{ #category : 'instance variables' }
Behavior >> allSlotNames [
	^ self allSlots collect: [ :each | each name ]
]

{ #category : 'instance variables' }
Behavior >> instVarIndexFor: aName [
	^ self instVarIndexFor: aName ifAbsent: [ 0 ]
]

{ #category : 'instance variables' }
Behavior >> instVarIndexFor: aName ifAbsent: absentBlock [
	| own |
	own := instVarNames indexOf: aName asSymbol.
	own > 0 ifTrue: [ ^ self instSize - instVarNames size + own ].
	^ superclass ifNil: [ absentBlock value ] ifNotNil: [ superclass instVarIndexFor: aName ifAbsent: absentBlock ]
]

{ #category : 'instance variables' }
Behavior >> hasInstVarNamed: aName [
	^ instVarNames includes: aName asSymbol
]

{ #category : 'instance variables' }
Behavior >> definesSlotNamed: aName [
	^ self slotNames includes: aName asSymbol
]

{ #category : 'instance variables' }
Behavior >> hasSlotNamed: aName [
	^ self classLayout hasSlotNamed: aName
]

{ #category : 'instance variables' }
Behavior >> slots [
	^ self classLayout visibleSlots
]

{ #category : 'instance variables' }
Behavior >> allSlots [
	^ self classLayout allSlots
]

{ #category : 'instance variables' }
Behavior >> slotNamed: aName [
	^ self classLayout resolveSlot: aName
]

{ #category : 'instance variables' }
Behavior >> hasSlot: aSlot [
	^ self allSlots includes: aSlot
]

{ #category : 'instance variables' }
Behavior >> classThatDefinesInstVarNamed: aName [
	^ self withAllSuperclasses detect: [ :each | each hasInstVarNamed: aName ] ifNone: [ nil ]
]

{ #category : 'instance variables' }
Behavior >> whichClassDefinesInstVar: aName [
	^ self classThatDefinesInstVarNamed: aName
]

{ #category : 'hierarchy' }
Behavior >> superclass [
	^ superclass
]

{ #category : 'hierarchy' }
Behavior >> allSuperclassesDo: aBlock [
	superclass ifNotNil: [ superclass withAllSuperclassesDo: aBlock ]
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperclassesDo: aBlock [
	| ancestor |
	ancestor := self.
	[ ancestor isNil ] whileFalse: [
		aBlock value: ancestor.
		ancestor := ancestor superclass ]
]

{ #category : 'hierarchy' }
Behavior >> allSuperclasses [
	"The nearest comes first."
	^ self gather: #allSuperclassesDo:
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperclasses [
	^ self gather: #withAllSuperclassesDo:
]

{ #category : 'hierarchy' }
Behavior >> subclasses [
	^ #()
]

{ #category : 'hierarchy' }
Behavior >> subclassesDo: aBlock [
	self subclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> hasSubclasses [
	^ self subclasses notEmpty
]

{ #category : 'hierarchy' }
Behavior >> allSubclassesDo: aBlock [
	self subclassesDo: [ :child | child withAllSubclassesDo: aBlock ]
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclassesDo: aBlock [
	aBlock value: self.
	self allSubclassesDo: aBlock
]

{ #category : 'hierarchy' }
Behavior >> allSubclasses [
	"Every class comes before its own subclasses."
	^ self gather: #allSubclassesDo:
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclasses [
	^ self gather: #withAllSubclassesDo:
]

{ #category : 'hierarchy' }
Behavior >> inheritsFrom: aClass [
	^ superclass notNil and: [ superclass includesBehavior: aClass ]
]

{ #category : 'hierarchy' }
Behavior >> includesBehavior: aClass [
	^ self == aClass or: [ self inheritsFrom: aClass ]
]

{ #category : 'hierarchy' }
Behavior >> allSuperclassesIncluding: ancestor [
	"My superclasses, from the nearest up to ancestor."
	^ self allSuperclasses reject: [ :each | ancestor inheritsFrom: each ]
]

{ #category : 'hierarchy' }
Behavior >> classDepth [
	^ self withAllSuperclasses size
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperAndSubclasses [
	^ self allSuperclasses , self withAllSubclasses
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperAndSubclassesDo: aBlock [
	self withAllSuperAndSubclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> whichSuperclassSatisfies: aBlock [
	"I count as the first."
	^ self withAllSuperclasses detect: aBlock ifNone: [ nil ]
]

{ #category : 'hierarchy' }
Behavior >> selectSubclasses: aBlock [
	^ (self allSubclasses select: aBlock) asSet
]

{ #category : 'hierarchy' }
Behavior >> selectSuperclasses: aBlock [
	^ (self allSuperclasses select: aBlock) asSet
]

{ #category : 'instances' }
Behavior >> allInstances [
	<primitive: 177>
	^ #()
]

{ #category : 'instances' }
Behavior >> allInstancesDo: aBlock [
	self allInstances do: aBlock
]

{ #category : 'instances' }
Behavior >> allSubInstances [
	^ self withAllSubclasses flatCollect: [ :each | each allInstances ]
]

{ #category : 'instances' }
Behavior >> allSubInstancesDo: aBlock [
	self allSubInstances do: aBlock
]

{ #category : 'instances' }
Behavior >> instanceCount [
	^ self allInstances size
]

{ #category : 'instances' }
Behavior >> someInstance [
	^ self allInstances at: 1 ifAbsent: [ nil ]
]

{ #category : 'instances' }
Behavior >> adoptInstance: anObject [
	"Make anObject, whose class must have my shape, an instance of me. It keeps its identity and its slots."
	<primitive: 160>
	^ self primitiveFailed: #adoptInstance:
]

{ #category : 'methods' }
Behavior >> selectorsAndMethodsDo: aBlock [
	self methodPairs pairsDo: aBlock
]

{ #category : 'methods' }
Behavior >> methodsDo: aBlock [
	self selectorsAndMethodsDo: [ :selector :method | aBlock value: method ]
]

{ #category : 'methods' }
Behavior >> selectorsDo: aBlock [
	self selectorsAndMethodsDo: [ :selector :method | aBlock value: selector ]
]

{ #category : 'methods' }
Behavior >> methods [
	^ (self gather: #methodsDo:) asArray
]

{ #category : 'methods' }
Behavior >> selectors [
	^ (self gather: #selectorsDo:) asArray
]

{ #category : 'methods' }
Behavior >> hasMethods [
	^ self methodPairs notEmpty
]

{ #category : 'methods' }
Behavior >> allSelectors [
	^ self allSelectorsBelow: nil
]

{ #category : 'methods' }
Behavior >> allSelectorsBelow: ancestor [
	"The selectors that I define or inherit, leaving out ancestor and the classes above it."
	| found |
	found := IdentitySet new.
	self withAllSuperclassesDo: [ :each |
		each == ancestor ifTrue: [ ^ found ].
		found addAll: each selectors ].
	^ found
]

{ #category : 'methods' }
Behavior >> allMethods [
	^ self allSelectors asArray collect: [ :selector | self lookupSelector: selector ]
]

{ #category : 'methods' }
Behavior >> methodDict [
	^ methods isArray ifTrue: [ MethodDictionary of: self ] ifFalse: [ methods ]
]

{ #category : 'methods' }
Behavior >> methodDictionary [
	^ self methodDict
]

{ #category : 'methods' }
Behavior >> >> selector [
	^ self compiledMethodAt: selector
]

{ #category : 'methods' }
Behavior >> methodNamed: selector [
	^ self compiledMethodAt: selector
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector [
	^ self compiledMethodAt: selector ifAbsent: [ KeyNotFound signalFor: selector ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector ifAbsent: absentBlock [
	"Or the object that has been installed as a method."
	^ (self basicMethodAt: selector) ifNil: [ absentBlock value ] ifNotNil: [ :method | method installedObject ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector ifPresent: presentBlock [
	^ self compiledMethodAt: selector ifPresent: presentBlock ifAbsent: [ nil ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: selector ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self compiledMethodAt: selector ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'methods' }
Behavior >> sourceCodeAt: selector [
	^ (self >> selector) sourceCode
]

{ #category : 'methods' }
Behavior >> includesSelector: selector [
	^ (self basicMethodAt: selector) notNil
]

{ #category : 'methods' }
Behavior >> lookupSelector: selector [
	"The method that my instances run for selector, or nil."
	<primitive: 'lookupSelector'>
	^ self compiledMethodAt: selector ifAbsent: [ superclass ifNotNil: [ superclass lookupSelector: selector ] ]
]

{ #category : 'methods' }
Behavior >> canUnderstand: selector [
	^ (self lookupSelector: selector) notNil
]

{ #category : 'methods' }
Behavior >> whichClassIncludesSelector: selector [
	^ (self lookupSelector: selector) ifNotNil: [ :method | method methodClass ]
]

{ #category : 'methods' }
Behavior >> whichSelectorsReferTo: literal [
	^ self methods select: [ :method | method refersToLiteral: literal ] thenCollect: [ :method | method selector ]
]

{ #category : 'methods' }
Behavior >> pragmas [
	^ self methods flatCollect: [ :method | method pragmas ]
]

{ #category : 'methods' }
Behavior >> pragmasDo: aBlock [
	self pragmas do: aBlock
]

{ #category : 'methods' }
Behavior >> whichSelectorsAccess: variableName [
	^ self selectorsThat: #isAccessedIn: variable: variableName
]

{ #category : 'methods' }
Behavior >> whichSelectorsRead: variableName [
	^ self selectorsThat: #isReadIn: variable: variableName
]

{ #category : 'methods' }
Behavior >> whichSelectorsWrite: variableName [
	^ self selectorsThat: #isWrittenIn: variable: variableName
]

{ #category : 'methods' }
Behavior >> allSelectorsAbove [
	^ self allSelectorsAboveUntil: ProtoObject
]

{ #category : 'methods' }
Behavior >> allSelectorsAboveUntil: ancestor [
	^ (self allSuperclassesIncluding: ancestor) flatCollect: [ :each | each selectors ] as: IdentitySet
]

{ #category : 'methods' }
Behavior >> includesMethod: aCompiledMethod [
	^ (self compiledMethodAt: aCompiledMethod selector ifAbsent: [ nil ]) == aCompiledMethod
]

{ #category : 'methods' }
Behavior >> hasAbstractMethods [
	^ self allMethods anySatisfy: [ :method | method isAbstract ]
]

{ #category : 'methods' }
Behavior >> numberOfMethods [
	"Of both my sides."
	^ self instanceSide methods size + self classSide methods size
]

{ #category : 'methods' }
Behavior >> methodPairs [
	"Selectors and methods by turns, in an Array that nothing changes."
	^ methods isArray ifTrue: [ methods ] ifFalse: [ methods pairs ]
]

{ #category : 'methods' }
Behavior >> methodDict: aDictionary [
	"Make my methods those of aDictionary."
	| wanted |
	wanted := aDictionary associations.
	(methods isArray not and: [ aDictionary class == MethodDictionary and: [ aDictionary isView not ] ]) ifTrue: [
		methods := aDictionary.
		^ self flushCache ].
	(self selectors reject: [ :each | aDictionary includesKey: each ]) do: [ :each | self removeSelector: each ].
	self methodDict addAll: wanted
]

{ #category : 'methods' }
Behavior >> methodDictionary: aDictionary [
	self methodDict: aDictionary
]

{ #category : 'methods' }
Behavior >> methodsAccessingSlot: aSlot [
	^ self methods select: [ :each | aSlot isAccessedIn: each ]
]

{ #category : 'methods' }
Behavior >> methodsReadingSlot: aSlot [
	^ self methods select: [ :each | aSlot isReadIn: each ]
]

{ #category : 'methods' }
Behavior >> methodsWritingSlot: aSlot [
	^ self methods select: [ :each | aSlot isWrittenIn: each ]
]

{ #category : 'methods' }
Behavior >> allMethodsAccessingSlot: aSlot [
	^ self withAllSubclasses flatCollect: [ :each | each methodsAccessingSlot: aSlot ]
]

{ #category : 'methods' }
Behavior >> selectorsWithArgs: count [
	^ self selectors select: [ :each | each numArgs = count ]
]

{ #category : 'methods' }
Behavior >> whichMethodsReferTo: literal [
	^ self methods select: [ :method | method refersToLiteral: literal ]
]

{ #category : 'methods' }
Behavior >> thoroughWhichSelectorsReferTo: literal [
	^ self whichSelectorsReferTo: literal
]

{ #category : 'methods' }
Behavior >> classAndMethodFor: selector do: aBlock ifAbsent: absentBlock [
	^ (self lookupSelector: selector) ifNil: [ absentBlock value ] ifNotNil: [ :it | aBlock value: it methodClass value: it ]
]

{ #category : 'methods' }
Behavior >> allMethodsReadingSlot: aSlot [
	^ self withAllSubclasses flatCollect: [ :each | each methodsReadingSlot: aSlot ]
]

{ #category : 'methods' }
Behavior >> allMethodsWritingSlot: aSlot [
	^ self withAllSubclasses flatCollect: [ :each | each methodsWritingSlot: aSlot ]
]

{ #category : 'compiling' }
Behavior >> compile: source [
	"Install the method that source defines, and answer its selector."
	^ self compile: source classified: 'as yet unclassified'
]

{ #category : 'compiling' }
Behavior >> compile: source classified: protocol [
	| method |
	methods isArray ifTrue: [ ^ (self compiler protocol: protocol; install: source) selector ].
	method := self classForCompiling compiler protocol: protocol; compile: source.
	methods at: method selector put: (method setMethodClass: self).
	^ method selector
]

{ #category : 'compiling' }
Behavior >> compile: source classified: protocol notifying: requestor [
	^ self compile: source classified: protocol
]

{ #category : 'compiling' }
Behavior >> compileSilently: source classified: protocol [
	^ self codeChangeAnnouncer silently: [ self compile: source classified: protocol ]
]

{ #category : 'compiling' }
Behavior >> compile: source notifying: requestor [
	^ self compile: source
]

{ #category : 'compiling' }
Behavior >> compileSilently: source [
	^ self codeChangeAnnouncer silently: [ self compile: source ]
]

{ #category : 'compiling' }
Behavior >> addSelector: selector withMethod: aMethod [
	"Answers the method installed: a copy, if aMethod was made for another class, shape or selector.
	Any other object is sent #run:with:in: in the place of running."
	(MirrorPrimitives classOf: aMethod) == CompiledMethod ifFalse: [
		self addSelector: selector withMethod: (self methodThatRuns: aMethod as: selector).
		^ aMethod ].
	methods isArray ifFalse: [ ^ methods at: selector put: aMethod ].
	^ ClassDefinitionError check: (self announcingMethodChanges: [ self basicAddSelector: selector withMethod: aMethod ])
]

{ #category : 'compiling' }
Behavior >> removeSelector: selector [
	self announcingMethodChanges: [ self basicRemoveSelector: selector ]
]

{ #category : 'private' }
Behavior >> basicRemoveSelector: selector [
	<primitive: 'removeMethod'>
	methods isArray ifTrue: [ ^ self primitiveFailed: #removeSelector: ].
	methods removeKey: selector ifAbsent: [ ]
]

{ #category : 'compiling' }
Behavior >> removeSelectorSilently: selector [
	self codeChangeAnnouncer silently: [ self removeSelector: selector ]
]

{ #category : 'compiling' }
Behavior >> addSelectorSilently: selector withMethod: aCompiledMethod [
	^ self codeChangeAnnouncer silently: [ self addSelector: selector withMethod: aCompiledMethod ]
]

{ #category : 'compiling' }
Behavior >> classInstaller [
	^ ShiftClassInstaller
]

{ #category : 'compiling' }
Behavior >> recompile: selector [
	"A method that is not my own, or that has been replaced by an object, stays as it is."
	| method |
	method := (self basicMethodAt: selector) ifNil: [ ^ KeyNotFound signalFor: selector ].
	(method isFromTrait or: [ method installedObject ~~ method ]) ifFalse: [
		self compile: method sourceCode classified: method protocolName ]
]

{ #category : 'compiling' }
Behavior >> compileAll [
	self selectors do: [ :each | self recompile: each ]
]

{ #category : 'compiling' }
Behavior >> recompile [
	self compileAll
]

{ #category : 'accessing' }
Behavior >> sourceCodeAt: selector ifAbsent: absentBlock [
	^ (self compiledMethodAt: selector ifAbsent: [ ^ absentBlock value ]) sourceCode
]

{ #category : 'accessing' }
Behavior >> canPerform: selector [
	"Like canUnderstand:, but a method that is abstract or refused does not count."
	^ (self lookupSelector: selector)
		ifNil: [ false ]
		ifNotNil: [ :method | (method isAbstract or: [ method sendsSelector: #shouldNotImplement ]) not ]
]

{ #category : 'accessing' }
Behavior >> instanceVariables [
	^ self slots
]

{ #category : 'accessing' }
Behavior >> slotNamed: aName ifFound: foundBlock ifNone: noneBlock [
	^ self classLayout resolveSlot: aName ifFound: foundBlock ifNone: noneBlock
]

{ #category : 'accessing' }
Behavior >> referencedClasses [
	^ self methods flatCollect: [ :each | each referencedClasses ] as: IdentitySet
]

{ #category : 'accessing' }
Behavior >> localSlots [
	^ self slots select: [ :each | each isDefinedByOwningClass ]
]

{ #category : 'initialization' }
Behavior >> initialize [
	"Classes inherit this too, and must come to no harm by it."
	methods ifNotNil: [ ^ self ].
	methods := MethodDictionary new.
	instVarNames := #().
	superclass := Object
]

{ #category : 'initialization' }
Behavior >> superclass: aClass [
	superclass := aClass.
	self flushCache
]

{ #category : 'initialization' }
Behavior >> setFormat: anInteger [
	"Give my instances the shape of those of the class whose #format this is. That can be done once."
	| kind |
	kind := self elementKinds at: anInteger >> 16.
	(self setKind: kind fixedSize: (anInteger bitAnd: 16rFFFF)) ifNil: [
		^ anInteger = self format ifFalse: [ ClassDefinitionError signal: 'The format of ' , self name , ' cannot be changed' ] ].
	elementKind := kind
]

{ #category : 'initialization' }
Behavior >> superclass: aClass methodDictionary: aDictionary format: anInteger [
	self superclass: aClass; methodDictionary: aDictionary; setFormat: anInteger
]

{ #category : 'initialization' }
Behavior >> flushCache [
	Behavior flushLookupsOf: nil
]

{ #category : 'properties' }
Behavior >> properties [
	^ PropertyTable of: self
]

{ #category : 'properties' }
Behavior >> propertyAt: key [
	^ self properties at: key ifAbsent: [ nil ]
]

{ #category : 'properties' }
Behavior >> propertyAt: key ifAbsent: absentBlock [
	^ self properties at: key ifAbsent: absentBlock
]

{ #category : 'properties' }
Behavior >> propertyAt: key ifAbsentPut: valueBlock [
	^ self properties at: key ifAbsentPut: valueBlock
]

{ #category : 'properties' }
Behavior >> propertyAt: key put: value [
	^ self properties at: key put: value
]

{ #category : 'properties' }
Behavior >> hasProperty: key [
	^ self properties includesKey: key
]

{ #category : 'properties' }
Behavior >> removeProperty: key [
	^ self properties removeKey: key ifAbsent: [ nil ]
]

{ #category : 'properties' }
Behavior >> removeProperty: key ifAbsent: absentBlock [
	^ self properties removeKey: key ifAbsent: absentBlock
]

{ #category : 'private' }
Behavior >> gather: enumerationSelector [
	| found |
	found := OrderedCollection new.
	self perform: enumerationSelector with: [ :each | found add: each ].
	^ found
]

{ #category : 'private' }
Behavior >> basicAddSelector: selector withMethod: aCompiledMethod [
	<primitive: 'installMethod'>
	^ self primitiveFailed: #addSelector:withMethod:
]

{ #category : 'private' }
Behavior >> selectorsThat: test variable: aName [
	| slot |
	slot := self slotNamed: aName ifFound: [ :found | found ] ifNone: [ ^ #() ].
	^ self methods select: [ :method | slot perform: test with: method ] thenCollect: [ :method | method selector ]
]

{ #category : 'private' }
Behavior >> elementKinds [
	^ #( normal variable weak bytes words immediate ephemeron )
]

{ #category : 'private' }
Behavior >> setKind: aSymbol fixedSize: count [
	<primitive: 'behaviorSetShape'>
	^ nil
]

{ #category : 'private' }
Behavior >> basicMethodAt: selector [
	| table |
	table := self methodPairs.
	1 to: table size by: 2 do: [ :index | (table at: index) == selector ifTrue: [ ^ table at: index + 1 ] ].
	^ nil
]

{ #category : 'private' }
Behavior >> classForCompiling [
	"The compiler knows only what the class builder has made."
	^ methods isArray ifTrue: [ self ] ifFalse: [ superclass classForCompiling ]
]

{ #category : 'private' }
Behavior >> methodThatRuns: anObject as: selector [
	| protocol |
	protocol := (self basicMethodAt: selector) ifNil: [ #'as yet unclassified' ] ifNotNil: [ :old | old protocolName ].
	^ (self classForCompiling basicMethodThatRuns: anObject as: selector protocol: protocol) setMethodClass: self
]

{ #category : 'private' }
Behavior >> basicMethodThatRuns: anObject as: selector protocol: aSymbol [
	<primitive: 'methodThatRuns'>
	^ ClassDefinitionError signal: 'No object can be installed as ' , selector printString
]
