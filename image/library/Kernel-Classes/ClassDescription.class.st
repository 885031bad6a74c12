"
What classes and metaclasses share: protocols, traits, and instance variables that can be changed.
declaredNames holds the instance variables of my own definition, without those that traits bring: a Symbol for each, or for a custom slot an Array {name. isVirtual. slot}. traitUses has an Array {trait. exclusions. aliases} for each trait that I use, where aliases alternates new and old selectors.
"
Class {
	#name : 'ClassDescription',
	#superclass : 'Behavior',
	#instVars : [
		'declaredNames',
		'traitUses'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'sides' }
ClassDescription >> theNonMetaClass [
	^ self instanceSide
]

{ #category : 'sides' }
ClassDescription >> theMetaClass [
	^ self classSide
]

{ #category : 'sides' }
ClassDescription >> isClassOrTrait [
	^ true
]

{ #category : 'instance variables' }
ClassDescription >> localSlotNames [
	^ self declaredSlots collect: [ :each | each name ]
]

{ #category : 'instance variables' }
ClassDescription >> instanceVariablesString [
	^ ' ' join: self localSlotNames
]

{ #category : 'instance variables' }
ClassDescription >> instanceVariableNames: names [
	"Replace my own instance variables. Live instances keep the values of those that stay."
	self redefineSlots: names
]

{ #category : 'instance variables' }
ClassDescription >> addInstVarNamed: aName [
	self addSlot: aName
]

{ #category : 'instance variables' }
ClassDescription >> removeInstVarNamed: aName [
	(self localSlotNames includes: aName asSymbol) ifFalse: [ ^ InstanceVariableNotFound signalFor: aName in: self ].
	self redefineSlots: (self declaredSlots reject: [ :each | each name == aName asSymbol ])
]

{ #category : 'instance variables' }
ClassDescription >> addSlot: aSlot [
	self redefineSlots: (self declaredSlots copyWith: aSlot)
]

{ #category : 'instance variables' }
ClassDescription >> removeSlot: aSlot [
	self removeInstVarNamed: aSlot asSymbol
]

{ #category : 'instance variables' }
ClassDescription >> declaredSlots [
	^ declaredNames collect: [ :each | Slot fromDeclaration: each ]
]

{ #category : 'instance variables' }
ClassDescription >> definesSlot: aSlot [
	^ self classLayout definesSlot: aSlot
]

{ #category : 'instance variables' }
ClassDescription >> slotNamed: aName ifFound: foundBlock [
	^ self slotNamed: aName ifFound: foundBlock ifNone: [ nil ]
]

{ #category : 'protocols' }
ClassDescription >> protocolNames [
	^ (self methods collect: [ :method | method protocolName ]) asSet asArray sort
]

{ #category : 'protocols' }
ClassDescription >> selectorsInProtocol: protocol [
	^ (self methodsInProtocol: protocol) collect: [ :method | method selector ]
]

{ #category : 'protocols' }
ClassDescription >> protocolNameOfSelector: selector [
	^ (self basicMethodAt: selector) ifNotNil: [ :method | method protocolName ]
]

{ #category : 'protocols' }
ClassDescription >> classify: selector under: protocol [
	(self >> selector) protocol: protocol
]

{ #category : 'protocols' }
ClassDescription >> methodsInProtocol: protocol [
	^ self methods select: [ :method | method protocolName = protocol asSymbol ]
]

{ #category : 'protocols' }
ClassDescription >> selectorsInCategory: protocol [
	^ self selectorsInProtocol: protocol
]

{ #category : 'protocols' }
ClassDescription >> whichCategoryIncludesSelector: selector [
	^ self protocolNameOfSelector: selector
]

{ #category : 'protocols' }
ClassDescription >> hasProtocol: protocol [
	^ (self methodsInProtocol: protocol) notEmpty
]

{ #category : 'protocols' }
ClassDescription >> extensionSelectors [
	^ self extensionMethods collect: [ :method | method selector ]
]

{ #category : 'protocols' }
ClassDescription >> protocols [
	^ self protocolNames collect: [ :each | self protocolNamed: each ]
]

{ #category : 'protocols' }
ClassDescription >> protocolNamed: aName [
	^ self protocolNamed: aName ifAbsent: [ KeyNotFound signalFor: aName ]
]

{ #category : 'protocols' }
ClassDescription >> protocolNamed: aName ifAbsent: absentBlock [
	^ (self hasProtocol: aName)
		ifTrue: [ Protocol name: aName methodSelectors: (self selectorsInProtocol: aName) ]
		ifFalse: [ absentBlock value ]
]

{ #category : 'protocols' }
ClassDescription >> protocolOfSelector: selector [
	^ (self protocolNameOfSelector: selector) ifNotNil: [ :name | self protocolNamed: name ]
]

{ #category : 'protocols' }
ClassDescription >> extensionProtocols [
	^ self protocols select: [ :each | each isExtensionProtocol ]
]

{ #category : 'protocols' }
ClassDescription >> allSelectorsInProtocol: protocol [
	"Inherited ones too."
	^ (self withAllSuperclasses flatCollect: [ :each | each selectorsInProtocol: protocol ] as: Set) sorted
]

{ #category : 'protocols' }
ClassDescription >> uncategorizedSelectors [
	^ self selectorsInProtocol: Protocol unclassified
]

{ #category : 'protocols' }
ClassDescription >> renameProtocol: protocol as: aName [
	(self methodsInProtocol: protocol) do: [ :each | each protocol: aName ]
]

{ #category : 'protocols' }
ClassDescription >> removeProtocol: protocol [
	"With its methods."
	(self selectorsInProtocol: protocol) do: [ :each | self removeSelector: each ]
]

{ #category : 'protocols' }
ClassDescription >> addAndClassifySelector: selector withMethod: aMethod inProtocol: protocol [
	self addSelector: selector withMethod: aMethod.
	(self basicMethodAt: selector) protocol: protocol
]

{ #category : 'protocols' }
ClassDescription >> compile: source classified: protocol withStamp: stamp notifying: requestor [
	^ self compile: source classified: protocol
]

{ #category : 'protocols' }
ClassDescription >> copyAllMethodsFrom: aBehavior [
	aBehavior localMethods do: [ :each | self addSelector: each selector withMethod: each ]
]

{ #category : 'traits' }
ClassDescription >> traitComposition [
	^ TraitComposition withUses: traitUses
]

{ #category : 'traits' }
ClassDescription >> hasTraitComposition [
	^ traitUses notEmpty
]

{ #category : 'traits' }
ClassDescription >> traits [
	^ traitUses collect: [ :use | use first ]
]

{ #category : 'traits' }
ClassDescription >> allTraits [
	^ (self traits flatCollect: [ :trait | trait allTraits copyWith: trait ]) asSet asArray
]

{ #category : 'traits' }
ClassDescription >> usesTrait: aTrait [
	^ self allTraits includes: aTrait
]

{ #category : 'traits' }
ClassDescription >> localMethods [
	^ self methods reject: [ :method | method isFromTrait ]
]

{ #category : 'traits' }
ClassDescription >> localSelectors [
	^ self localMethods collect: [ :method | method selector ]
]

{ #category : 'traits' }
ClassDescription >> includesLocalSelector: selector [
	^ self localSelectors includes: selector
]

{ #category : 'traits' }
ClassDescription >> isLocalSelector: selector [
	^ self localSelectors includes: selector
]

{ #category : 'traits' }
ClassDescription >> effectiveTraits [
	"The sides of traits that I take methods and variables from."
	^ self traits
]

{ #category : 'traits' }
ClassDescription >> includesTrait: aTrait [
	^ self usesTrait: aTrait
]

{ #category : 'traits' }
ClassDescription >> traitCompositionString [
	^ self traitComposition printString
]

{ #category : 'packages' }
ClassDescription >> package [
	^ Package named: self packageName
]

{ #category : 'packages' }
ClassDescription >> definedMethods [
	"Those that come neither from a trait nor from another package."
	^ self localMethods reject: [ :method | method isExtension ]
]

{ #category : 'packages' }
ClassDescription >> definedSelectors [
	^ self definedMethods collect: [ :method | method selector ]
]

{ #category : 'packages' }
ClassDescription >> extensionMethods [
	^ self localMethods select: [ :method | method isExtension ]
]

{ #category : 'packages' }
ClassDescription >> package: aPackageOrName [
	self package: aPackageOrName tag: nil
]

{ #category : 'packages' }
ClassDescription >> package: aPackageOrName tag: tagOrNil [
	self instanceSide category: aPackageOrName.
	self packageTag: tagOrNil
]

{ #category : 'packages' }
ClassDescription >> packageTag [
	^ self package ensureTag: self packageTagName
]

{ #category : 'packages' }
ClassDescription >> packageTag: tagOrNil [
	| name |
	name := tagOrNil ifNotNil: [ tagOrNil asSymbol ].
	self instanceSide basicTag: (name == self package rootTagName ifFalse: [ name ])
]

{ #category : 'packages' }
ClassDescription >> packageTagName [
	^ self instanceSide basicTag ifNil: [ self package rootTagName ]
]

{ #category : 'packages' }
ClassDescription >> extendingPackages [
	^ (self extensionMethods collect: [ :each | each package ]) asSet asArray
]

{ #category : 'packages' }
ClassDescription >> packages [
	^ self extendingPackages copyWithFirst: self package
]

{ #category : 'packages' }
ClassDescription >> isExtended [
	^ self extensionMethods notEmpty
]

{ #category : 'packages' }
ClassDescription >> linesOfCode [
	"Of both my sides."
	^ self instanceSide localMethods , self classSide localMethods inject: 0 into: [ :sum :each | sum + each linesOfCode ]
]
