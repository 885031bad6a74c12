"
Makes classes and traits with names of their own for a test, and removes them all at #cleanUp.
"
Class {
	#name : 'ClassFactoryForTestCase',
	#superclass : 'Object',
	#instVars : [ 'createdBehaviors', 'environment' ],
	#classVars : [ 'Count' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'class initialization' }
ClassFactoryForTestCase class >> initialize [
	Count := AtomicCell with: 0
]

{ #category : 'instance creation' }
ClassFactoryForTestCase class >> environment: aDictionary [
	^ self new environment: aDictionary; yourself
]

{ #category : 'initialization' }
ClassFactoryForTestCase >> initialize [
	createdBehaviors := OrderedCollection new
]

{ #category : 'creating' }
ClassFactoryForTestCase >> make: aBlock [
	"aBlock is given a ShiftClassBuilder that already has a name, a superclass and a package."
	^ self registerBehavior: (ShiftClassInstaller make: [ :builder |
		builder name: self newBehaviorName; superclass: self defaultSuperclass; package: self packageName.
		aBlock value: builder ])
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newClass [
	^ self make: [ :builder |  ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newTrait [
	^ self make: [ :builder | builder beTrait ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newAnonymousClass [
	^ self defaultSuperclass newAnonymousSubclass
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newSubclassOf: aClass [
	^ self make: [ :builder | builder superclass: aClass ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newSubclassOf: aClass using: traits [
	^ self make: [ :builder | builder superclass: aClass; traits: traits ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newClassUsing: traits [
	^ self newSubclassOf: self defaultSuperclass using: traits
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newTraitUsing: traits [
	^ self make: [ :builder | builder beTrait; traits: traits ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newClassWithInstanceVariableNames: names [
	^ self newSubclassOf: self defaultSuperclass instanceVariableNames: names classVariableNames: ''
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newSubclassOf: aClass instanceVariableNames: names classVariableNames: sharedNames [
	^ self make: [ :builder | builder superclass: aClass; slots: names; sharedVariables: sharedNames ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> update: aClass to: aBlock [
	"aBlock is given a builder that holds the present definition."
	^ ShiftClassInstaller make: [ :builder |
		builder fillFor: aClass.
		aBlock value: builder ]
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyDo: aBlock [
	"Nobody hears of the changes that aBlock makes."
	^ SystemAnnouncer uniqueInstance silently: aBlock
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyMake: aBlock [
	^ self silentlyDo: [ self make: aBlock ]
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyNewClass [
	^ self silentlyDo: [ self newClass ]
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyNewTrait [
	^ self silentlyDo: [ self newTrait ]
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyCompile: source in: aClass [
	^ self silentlyDo: [ aClass compile: source ]
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyCompile: source in: aClass protocol: protocol [
	^ self silentlyDo: [ aClass compile: source classified: protocol ]
]

{ #category : 'creating silently' }
ClassFactoryForTestCase >> silentlyRename: aClass to: aName [
	^ self silentlyDo: [ aClass rename: aName ]
]

{ #category : 'removing' }
ClassFactoryForTestCase >> cleanUp [
	"The newest first, since it may inherit from an earlier one."
	createdBehaviors reversed do: [ :each | self delete: each ]
]

{ #category : 'removing' }
ClassFactoryForTestCase >> delete: aClass [
	createdBehaviors remove: aClass ifAbsent: [ ^ self ].
	aClass isObsolete ifFalse: [ aClass removeFromSystem ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> registerBehavior: aClass [
	^ createdBehaviors addIfNotPresent: aClass
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdBehaviors [
	^ createdBehaviors
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdClasses [
	^ createdBehaviors reject: [ :each | each isTrait ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdTraits [
	^ createdBehaviors select: [ :each | each isTrait ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdBehaviorNames [
	^ createdBehaviors collect: [ :each | each name ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdClassNames [
	^ self createdClasses collect: [ :each | each name ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdTraitNames [
	^ self createdTraits collect: [ :each | each name ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> newBehaviorName [
	^ ('MadeForTest' , (Count update: [ :count | count + 1 ]) printString) asSymbol
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> defaultSuperclass [
	^ Object
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> packageName [
	^ #'Made-For-Tests'
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> tagName [
	^ #Default
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> environment [
	^ environment ifNil: [ Smalltalk globals ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> environment: aDictionary [
	"Only remembered: classes are always installed among the globals."
	environment := aDictionary
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> organization [
	^ self environment organization
]
