"
A class definition in the making, as `Object << #Point slots: { #x. #y }; package: 'Geometry'` answers. #install creates the class, or changes the one of that name. Lists of names may be collections or strings with spaces, and slots may be given as `#name => SomeSlot`.
The class side and the comment of an existing class stay as they are unless they are given. target is the class to change, when that is known whatever its name.
"
Class {
	#name : 'ShiftClassBuilder',
	#superclass : 'Object',
	#instVars : [
		'target',
		'name',
		'superclass',
		'isTrait',
		'elementKind',
		'slots',
		'classSlots',
		'sharedVariables',
		'sharedPools',
		'traits',
		'classTraits',
		'packageName',
		'comment',
		'isClassSide',
		'tag'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'initialization' }
ShiftClassBuilder >> initialize [
	superclass := Object.
	isTrait := isClassSide := false.
	elementKind := #normal.
	slots := sharedVariables := sharedPools := traits := #().
	packageName := #Unpackaged
]

{ #category : 'initialization' }
ShiftClassBuilder >> fillFor: aClass [
	"Start from the present definition of aClass."
	target := aClass.
	name := aClass name.
	superclass := aClass superclass.
	isTrait := aClass isTrait.
	(superclass notNil and: [ superclass elementKind == aClass elementKind ]) ifFalse: [
		elementKind := aClass elementKind ].
	slots := aClass declaredSlots.
	self sharedVariables: aClass classVariables.
	sharedPools := aClass sharedPools.
	traits := aClass traitComposition uses.
	packageName := aClass packageName.
	tag := aClass basicTag
]

{ #category : 'initialization' }
ShiftClassBuilder >> forgetTarget [
	target := nil
]

{ #category : 'initialization' }
ShiftClassBuilder >> postMaterialize [
	"An earlier release kept only the names."
	slots := self slotsIn: slots.
	classSlots ifNotNil: [ self classSlots: classSlots ].
	self sharedVariables: sharedVariables
]

{ #category : 'defining' }
ShiftClassBuilder >> name: aName [
	name := aName asSymbol
]

{ #category : 'defining' }
ShiftClassBuilder >> superclass: aClass [
	superclass := aClass
]

{ #category : 'defining' }
ShiftClassBuilder >> beTrait [
	isTrait := true.
	superclass := nil
]

{ #category : 'defining' }
ShiftClassBuilder >> beClassSide [
	isClassSide := true
]

{ #category : 'defining' }
ShiftClassBuilder >> layout: aLayoutClass [
	elementKind := aLayoutClass elementKind
]

{ #category : 'defining' }
ShiftClassBuilder >> layoutClass: aLayoutClass [
	elementKind := aLayoutClass elementKind
]

{ #category : 'defining' }
ShiftClassBuilder >> slots: namesOrSlots [
	isClassSide ifTrue: [ self classSlots: namesOrSlots ] ifFalse: [ slots := self slotsIn: namesOrSlots ]
]

{ #category : 'defining' }
ShiftClassBuilder >> classSlots: namesOrSlots [
	classSlots := self slotsIn: namesOrSlots
]

{ #category : 'defining' }
ShiftClassBuilder >> sharedVariables: namesOrVariables [
	sharedVariables := (self listIn: namesOrVariables) collect: [ :each | each asClassVariable ]
]

{ #category : 'defining' }
ShiftClassBuilder >> sharedPools: pools [
	sharedPools := (pools isString ifTrue: [ pools substrings ] ifFalse: [ pools ]) asArray collect: [ :pool |
		pool isBehavior
			ifTrue: [ pool ]
			ifFalse: [
				Smalltalk
					at: pool asSymbol
					ifAbsent: [ ClassDefinitionError signal: 'There is no pool named ' , pool ] ] ]
]

{ #category : 'defining' }
ShiftClassBuilder >> traits: composition [
	isClassSide ifTrue: [ self classTraits: composition ] ifFalse: [ traits := composition asTraitComposition uses ]
]

{ #category : 'defining' }
ShiftClassBuilder >> trait: composition [
	self traits: composition
]

{ #category : 'defining' }
ShiftClassBuilder >> uses: composition [
	self traits: composition
]

{ #category : 'defining' }
ShiftClassBuilder >> traitComposition: composition [
	self traits: composition
]

{ #category : 'defining' }
ShiftClassBuilder >> classTraits: composition [
	classTraits := composition asTraitComposition uses
]

{ #category : 'defining' }
ShiftClassBuilder >> package: aName [
	packageName := aName asSymbol
]

{ #category : 'defining' }
ShiftClassBuilder >> category: aName [
	packageName := aName asSymbol
]

{ #category : 'defining' }
ShiftClassBuilder >> tag: aName [
	tag := aName
]

{ #category : 'defining' }
ShiftClassBuilder >> comment: aString [
	comment := aString
]

{ #category : 'defining' }
ShiftClassBuilder >> superclassName: aName [
	superclass := aName ifNotNil: [
		Smalltalk at: aName asSymbol ifAbsent: [ ClassDefinitionError signal: 'There is no class named ' , aName ] ]
]

{ #category : 'defining' }
ShiftClassBuilder >> slotsFromString: names [
	self slots: names
]

{ #category : 'defining' }
ShiftClassBuilder >> sharedVariablesFromString: names [
	self sharedVariables: names
]

{ #category : 'defining' }
ShiftClassBuilder >> sharedPoolsFromString: names [
	self sharedPools: names
]

{ #category : 'defining' }
ShiftClassBuilder >> classTraitComposition: composition [
	self classTraits: composition
]

{ #category : 'defining' }
ShiftClassBuilder >> comment: aString stamp: ignored [
	self comment: aString
]

{ #category : 'defining' }
ShiftClassBuilder >> environment: anEnvironment [
	anEnvironment == Smalltalk globals ifFalse: [ ClassDefinitionError signal: 'Classes can be defined only among the globals' ]
]

{ #category : 'defining' }
ShiftClassBuilder >> installingEnvironment: anEnvironment [
	self environment: anEnvironment
]

{ #category : 'building' }
ShiftClassBuilder >> install [
	"Answer the class, now known to the globals by its name."
	| old class |
	old := target ifNil: [ self classOfMyName ].
	class := self defineAsGlobal: true replacing: old.
	old ifNil: [ class codeChangeAnnouncer classAdded: class ] ifNotNil: [ class codeChangeAnnouncer classModificationAppliedTo: class ].
	^ class
]

{ #category : 'building' }
ShiftClassBuilder >> build [
	"Answer a new class that no global refers to."
	target := nil.
	^ self defineAsGlobal: false replacing: nil
]

{ #category : 'building' }
ShiftClassBuilder >> slots: names shared: shared pools: pools package: aName [
	^ self slots: names; sharedVariables: shared; sharedPools: pools; package: aName; install
]

{ #category : 'building' }
ShiftClassBuilder >> fluidInstall [
	^ self install
]

{ #category : 'printing' }
ShiftClassBuilder >> printOn: aStream [
	aStream print: (isTrait ifTrue: [ Trait ] ifFalse: [ superclass ]); nextPutAll: ' << '; print: name.
	elementKind == #normal ifFalse: [
		self print: (ObjectLayout forElementKind: elementKind) as: 'layout: ' on: aStream ].
	traits ifNotEmpty: [ self print: (TraitComposition withUses: traits) as: 'traits: ' on: aStream ].
	slots ifNotEmpty: [ self printVariables: slots as: 'slots: ' on: aStream ].
	sharedVariables ifNotEmpty: [ self printVariables: sharedVariables as: 'sharedVariables: ' on: aStream ].
	sharedPools ifNotEmpty: [
		self print: (sharedPools collect: [ :pool | pool name ]) as: 'sharedPools: ' on: aStream ].
	tag ifNotNil: [ self print: tag asString as: 'tag: ' on: aStream ].
	aStream lf; tab; nextPutAll: 'package: '; print: packageName asString
]

{ #category : 'accessing' }
ShiftClassBuilder >> name [
	^ name
]

{ #category : 'accessing' }
ShiftClassBuilder >> superclass [
	^ superclass
]

{ #category : 'accessing' }
ShiftClassBuilder >> slots [
	^ slots
]

{ #category : 'accessing' }
ShiftClassBuilder >> package [
	^ packageName
]

{ #category : 'accessing' }
ShiftClassBuilder >> tag [
	^ tag
]

{ #category : 'accessing' }
ShiftClassBuilder >> classSlots [
	^ classSlots ifNil: [ #() ]
]

{ #category : 'accessing' }
ShiftClassBuilder >> sharedVariables [
	^ sharedVariables
]

{ #category : 'accessing' }
ShiftClassBuilder >> traitComposition [
	^ TraitComposition withUses: traits
]

{ #category : 'accessing' }
ShiftClassBuilder >> layoutClass [
	^ ObjectLayout forElementKind: elementKind
]

{ #category : 'private' }
ShiftClassBuilder >> print: argument as: keyword on: aStream [
	aStream lf; tab; nextPutAll: keyword; print: argument; nextPut: $;
]

{ #category : 'private' }
ShiftClassBuilder >> symbolsIn: names [
	^ (self listIn: names) collect: [ :each | each asSymbol ]
]

{ #category : 'private' }
ShiftClassBuilder >> fields [
	"In the order that the primitive expects."
	^ { target. name. superclass. isTrait. elementKind. self declarationsOf: slots.
		classSlots ifNotNil: [ self declarationsOf: classSlots ].
		self declarationsOf: sharedVariables. sharedPools. traits. classTraits. packageName. comment }
]

{ #category : 'private' }
ShiftClassBuilder >> define: fields asGlobal: aBoolean [
	<primitive: 'defineClass'>
	^ 'This is not a valid definition of ' , name printString
]

{ #category : 'private' }
ShiftClassBuilder >> slotsIn: namesOrSlots [
	^ (self listIn: namesOrSlots) collect: [ :each | each asSlot ]
]

{ #category : 'private' }
ShiftClassBuilder >> declarationsOf: someSlots [
	^ someSlots collect: [ :each | each asDeclaration ]
]

{ #category : 'private' }
ShiftClassBuilder >> classOfMyName [
	| found |
	found := Smalltalk globals at: (name ifNil: [ ^ nil ]) ifAbsent: [ ^ nil ].
	^ (found isBehavior and: [ found isLibraryClass not and: [ found name == name ] ]) ifTrue: [ found ]
]

{ #category : 'private' }
ShiftClassBuilder >> defineAsGlobal: aBoolean replacing: oldClass [
	| own meta values class |
	slots := self claim: slots for: oldClass.
	sharedVariables := self claim: sharedVariables for: oldClass.
	own := SlotInstallation of: slots replacing: oldClass.
	classSlots ifNotNil: [
		classSlots := self claim: classSlots for: (oldClass ifNotNil: [ oldClass classSide ]).
		meta := SlotInstallation of: classSlots replacing: (oldClass ifNotNil: [ oldClass classSide ]) ].
	values := self sharedValuesToCarryFrom: oldClass.
	class := ClassDefinitionError check: (self define: self fields asGlobal: aBoolean).
	class basicTag: tag.
	self installSharedVariablesIn: class values: values.
	own finishIn: class.
	meta ifNotNil: [ meta finishIn: class classSide ].
	^ class
]

{ #category : 'private' }
ShiftClassBuilder >> claim: someSlots for: aBehaviorOrNil [
	"A slot belongs to one class, so that of another is copied."
	^ someSlots collect: [ :each |
		(each owningClass isNil or: [ each owningClass == aBehaviorOrNil ]) ifTrue: [ each ] ifFalse: [ each copy ] ]
]

{ #category : 'private' }
ShiftClassBuilder >> listIn: stringOrCollection [
	^ (stringOrCollection isString ifTrue: [ stringOrCollection substrings ] ifFalse: [ stringOrCollection ]) asArray
]

{ #category : 'private' }
ShiftClassBuilder >> printVariables: variables as: keyword on: aStream [
	(variables anySatisfy: [ :each | each needsFullDefinition ]) ifFalse: [
		^ self print: (self symbolsIn: variables) as: keyword on: aStream ].
	aStream lf; tab; nextPutAll: keyword; nextPutAll: '{ '.
	aStream nextPutAll: ('. ' join: (variables collect: [ :each | each definitionString ])); nextPutAll: ' };'
]

{ #category : 'private' }
ShiftClassBuilder >> sharedValuesToCarryFrom: oldClass [
	"Of the class variables whose values are about to be kept by another object."
	| values |
	values := Dictionary new.
	oldClass ifNotNil: [
		sharedVariables do: [ :new |
			(oldClass classPool bindingOf: new name) ifNotNil: [ :old |
				old asClassVariable asDeclaration = new asDeclaration ifFalse: [ values at: new name put: old read ] ] ] ].
	^ values
]

{ #category : 'private' }
ShiftClassBuilder >> installSharedVariablesIn: aClass values: values [
	values keysAndValuesDo: [ :key :value | aClass classVarNamed: key put: value ].
	sharedVariables do: [ :each |
		each owningClass == aClass ifFalse: [ each owningClass: aClass; installingIn: aClass ] ]
]
