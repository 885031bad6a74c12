"
The class of a class. I hold its class-side methods and declare its class-side instance variables. The hierarchy of metaclasses follows that of their classes, and ends in Class.
"
Class {
	#name : 'Metaclass',
	#superclass : 'ClassDescription',
	#instVars : [
		'thisClass'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
Metaclass >> name [
	^ thisClass name asString , ' class'
]

{ #category : 'accessing' }
Metaclass >> instanceSide [
	^ thisClass
]

{ #category : 'accessing' }
Metaclass >> soleInstance [
	^ thisClass
]

{ #category : 'accessing' }
Metaclass >> classSide [
	^ self
]

{ #category : 'accessing' }
Metaclass >> packageName [
	^ thisClass packageName
]

{ #category : 'accessing' }
Metaclass >> category [
	^ thisClass category
]

{ #category : 'accessing' }
Metaclass >> comment [
	^ thisClass comment
]

{ #category : 'accessing' }
Metaclass >> classPool [
	^ thisClass classPool
]

{ #category : 'accessing' }
Metaclass >> classVarNames [
	^ thisClass classVarNames
]

{ #category : 'accessing' }
Metaclass >> bindingOf: aName [
	^ thisClass bindingOf: aName
]

{ #category : 'accessing' }
Metaclass >> subclasses [
	^ thisClass subclasses collect: [ :child | child class ]
]

{ #category : 'accessing' }
Metaclass >> hasComment [
	^ thisClass hasComment
]

{ #category : 'accessing' }
Metaclass >> classVariables [
	^ thisClass classVariables
]

{ #category : 'accessing' }
Metaclass >> hasClassVarNamed: aName [
	^ thisClass hasClassVarNamed: aName
]

{ #category : 'accessing' }
Metaclass >> sharedPools [
	^ thisClass sharedPools
]

{ #category : 'accessing' }
Metaclass >> allClassVarNames [
	^ thisClass allClassVarNames
]

{ #category : 'testing' }
Metaclass >> isMeta [
	^ true
]

{ #category : 'testing' }
Metaclass >> isAnonymous [
	^ thisClass isAnonymous
]

{ #category : 'testing' }
Metaclass >> isObsolete [
	^ thisClass isObsolete
]

{ #category : 'instance creation' }
Metaclass >> new [
	^ self error: thisClass name asString , ' is the only instance of its metaclass'
]

{ #category : 'changing' }
Metaclass >> << aMetaclass [
	"Start a definition of a class side, as in `Object class << Point class slots: { #origin }; install`."
	^ aMetaclass instanceSide redefinition beClassSide
]

{ #category : 'changing' }
Metaclass >> slots: names [
	self redefineSlots: names
]

{ #category : 'changing' }
Metaclass >> uses: composition instanceVariableNames: names [
	thisClass redefinition classTraits: composition; classSlots: names; install
]

{ #category : 'changing' }
Metaclass >> superclass: aClass [
	^ ClassDefinitionError signal: 'The superclass of a metaclass follows that of its class'
]

{ #category : 'changing' }
Metaclass >> setTraitComposition: composition [
	thisClass redefinition classTraits: composition; install
]

{ #category : 'changing' }
Metaclass >> uses: composition [
	self setTraitComposition: composition
]

{ #category : 'changing' }
Metaclass >> uses: composition slots: slots [
	self uses: composition instanceVariableNames: slots
]

{ #category : 'composing' }
Metaclass >> asTraitComposition [
	^ thisClass asTraitComposition
]

{ #category : 'composing' }
Metaclass >> + other [
	^ self asTraitComposition + other
]

{ #category : 'composing' }
Metaclass >> - selectors [
	^ self asTraitComposition - selectors
]

{ #category : 'composing' }
Metaclass >> @ aliases [
	^ self asTraitComposition @ aliases
]

{ #category : 'subclass creation' }
Metaclass >> newAnonymousSubclass [
	"For giving one class methods that its subclasses do not inherit."
	^ Behavior new superclass: self; setFormat: self format; yourself
]

{ #category : 'traits' }
Metaclass >> effectiveTraits [
	^ (thisClass traits , (self traits copyWithoutAll: thisClass traits)) collect: [ :each | each classSide ]
]

{ #category : 'private' }
Metaclass >> redefineSlots: names [
	thisClass redefinition classSlots: names; install
]
