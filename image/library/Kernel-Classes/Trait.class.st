"
Methods and instance variables that classes can share without inheriting them. A trait is the only instance of a metaclass that descends from me, and has no superclass and no instances.

Traits are flattened: each user gets its own copy of the methods, which is renewed whenever the trait changes.
"
Class {
	#name : 'Trait',
	#superclass : 'Class',
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
Trait class >> << traitName [
	^ ShiftClassBuilder new beTrait; name: traitName; yourself
]

{ #category : 'instance creation' }
Trait class >> named: traitName [
	^ (self << traitName) install
]

{ #category : 'instance creation' }
Trait class >> named: traitName package: aName [
	^ self named: traitName uses: #() package: aName
]

{ #category : 'instance creation' }
Trait class >> named: traitName uses: composition package: aName [
	^ (self << traitName) traits: composition; package: aName; install
]

{ #category : 'instance creation' }
Trait class >> named: traitName uses: composition category: aName [
	^ (self << traitName) traits: composition; package: aName; install
]

{ #category : 'instance creation' }
Trait class >> named: traitName uses: composition instanceVariableNames: names package: aName [
	^ (self << traitName) traits: composition; slots: names; package: aName; install
]

{ #category : 'instance creation' }
Trait class >> named: traitName uses: composition slots: names package: aName [
	^ (self << traitName) traits: composition; slots: names; package: aName; install
]

{ #category : 'instance creation' }
Trait class >> named: traitName uses: composition [
	^ (self << traitName) traits: composition; install
]

{ #category : 'instance creation' }
Trait class >> named: traitName instanceVariableNames: names package: aName [
	^ self named: traitName uses: #() slots: names package: aName
]

{ #category : 'instance creation' }
Trait class >> named: traitName uses: composition slots: slots category: aName [
	^ self named: traitName uses: composition slots: slots package: aName
]

{ #category : 'testing' }
Trait >> isTrait [
	^ true
]

{ #category : 'testing' }
Trait >> isClass [
	^ false
]

{ #category : 'testing' }
Trait >> isBaseTrait [
	^ true
]

{ #category : 'accessing' }
Trait >> classTrait [
	^ self class
]

{ #category : 'accessing' }
Trait >> users [
	^ self environment allClassesAndTraits select: [ :each | each traits includes: self ]
]

{ #category : 'accessing' }
Trait >> traitUsers [
	^ self environment allClassesAndTraits select: [ :each | each traits includes: self ]
]

{ #category : 'instance creation' }
Trait >> basicNew [
	^ self error: 'A trait has no instances'
]

{ #category : 'composing' }
Trait >> asTraitComposition [
	^ TraitComposition withUses: { { self. #(). #() } }
]

{ #category : 'composing' }
Trait >> + other [
	^ self asTraitComposition + other
]

{ #category : 'composing' }
Trait >> - selectors [
	^ self asTraitComposition - selectors
]

{ #category : 'composing' }
Trait >> @ aliases [
	^ self asTraitComposition @ aliases
]
