"
A class definition in the making, as `Object << #Point slots: { #x. #y }; package: 'Geometry'` answers. #install creates the class, or changes the one of that name. Lists of names may be collections or strings with spaces.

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
		'isClassSide'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'initialization' }
ShiftClassBuilder >> initialize [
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
	slots := aClass localSlotNames.
	sharedVariables := aClass classVarNames.
	sharedPools := aClass sharedPools.
	traits := aClass traitComposition uses.
	packageName := aClass packageName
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
	superclass == Object ifTrue: [ superclass := nil ]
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
ShiftClassBuilder >> slots: names [
	isClassSide ifTrue: [ self classSlots: names ] ifFalse: [ slots := self symbolsIn: names ]
]

{ #category : 'defining' }
ShiftClassBuilder >> classSlots: names [
	classSlots := self symbolsIn: names
]

{ #category : 'defining' }
ShiftClassBuilder >> sharedVariables: names [
	sharedVariables := self symbolsIn: names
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
	"Packages are not subdivided, so the tag is dropped."
]

{ #category : 'defining' }
ShiftClassBuilder >> comment: aString [
	comment := aString
]

{ #category : 'building' }
ShiftClassBuilder >> install [
	"Answer the class, now known to the globals by its name."
	^ ClassDefinitionError check: (self define: self fields asGlobal: true)
]

{ #category : 'building' }
ShiftClassBuilder >> build [
	"Answer a new class that no global refers to."
	target := nil.
	^ ClassDefinitionError check: (self define: self fields asGlobal: false)
]

{ #category : 'building' }
ShiftClassBuilder >> slots: names shared: shared pools: pools package: aName [
	^ self slots: names; sharedVariables: shared; sharedPools: pools; package: aName; install
]

{ #category : 'printing' }
ShiftClassBuilder >> printOn: aStream [
	aStream print: (isTrait ifTrue: [ Trait ] ifFalse: [ superclass ]); nextPutAll: ' << '; print: name.
	elementKind == #normal ifFalse: [
		self print: (ObjectLayout forElementKind: elementKind) as: 'layout: ' on: aStream ].
	traits ifNotEmpty: [ self print: (TraitComposition withUses: traits) as: 'traits: ' on: aStream ].
	slots ifNotEmpty: [ self print: slots as: 'slots: ' on: aStream ].
	sharedVariables ifNotEmpty: [ self print: sharedVariables as: 'sharedVariables: ' on: aStream ].
	sharedPools ifNotEmpty: [
		self print: (sharedPools collect: [ :pool | pool name ]) as: 'sharedPools: ' on: aStream ].
	aStream lf; tab; nextPutAll: 'package: '; print: packageName asString
]

{ #category : 'private' }
ShiftClassBuilder >> print: argument as: keyword on: aStream [
	aStream lf; tab; nextPutAll: keyword; print: argument; nextPut: $;
]

{ #category : 'private' }
ShiftClassBuilder >> symbolsIn: names [
	^ (names isString ifTrue: [ names substrings ] ifFalse: [ names ]) asArray collect: [ :each | each asSymbol ]
]

{ #category : 'private' }
ShiftClassBuilder >> fields [
	"In the order that the primitive expects."
	^ { target. name. superclass. isTrait. elementKind. slots. classSlots. sharedVariables. sharedPools. traits. classTraits. packageName. comment }
]

{ #category : 'private' }
ShiftClassBuilder >> define: fields asGlobal: aBoolean [
	<primitive: 'defineClass'>
	^ 'This is not a valid definition of ' , name printString
]
