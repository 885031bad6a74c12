"
A project that has been loaded into this image, or locked to an address. The class keeps them all, in an Array that is replaced and never changed.
"
Class {
	#name : 'MetacelloRegistration',
	#superclass : 'Object',
	#instVars : [
		'name',
		'address',
		'version',
		'folder',
		'isLocked',
		'packages'
	],
	#classVars : [
		'All'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'accessing' }
MetacelloRegistration class >> all [
	^ All ifNil: [ #(  ) ]
]

{ #category : 'accessing' }
MetacelloRegistration class >> named: aName [
	^ self all detect: [ :each | each projectName = aName ] ifNone: [ nil ]
]

{ #category : 'registering' }
MetacelloRegistration class >> register: aName at: anAddress [
	"Answers its registration, which is new if the address is."
	| old new |
	old := self named: aName.
	(old notNil and: [ old repositoryDescription = anAddress ]) ifTrue: [ ^ old ].
	new := self new setName: aName address: anAddress.
	All := (self all copyWithout: old) copyWith: new.
	^ new
]

{ #category : 'registering' }
MetacelloRegistration class >> unregister: aName [
	All := self all copyWithout: (self named: aName)
]

{ #category : 'initialization' }
MetacelloRegistration >> setName: aName address: anAddress [
	name := aName.
	address := anAddress.
	version := ''.
	isLocked := false.
	packages := #(  )
]

{ #category : 'initialization' }
MetacelloRegistration >> setVersion: aString folder: aPath packages: namesAndStamps [
	version := aString.
	folder := aPath.
	packages := namesAndStamps
]

{ #category : 'accessing' }
MetacelloRegistration >> projectName [
	^ name
]

{ #category : 'accessing' }
MetacelloRegistration >> baseName [
	^ name
]

{ #category : 'accessing' }
MetacelloRegistration >> name [
	^ name
]

{ #category : 'accessing' }
MetacelloRegistration >> repositoryDescription [
	^ address
]

{ #category : 'accessing' }
MetacelloRegistration >> versionString [
	^ version
]

{ #category : 'accessing' }
MetacelloRegistration >> folder [
	"Nil until it is loaded."
	^ folder
]

{ #category : 'accessing' }
MetacelloRegistration >> packages [
	"An Array of the name and stamp of each."
	^ packages
]

{ #category : 'accessing' }
MetacelloRegistration >> locked [
	^ isLocked
]

{ #category : 'accessing' }
MetacelloRegistration >> locked: aBoolean [
	isLocked := aBoolean
]

{ #category : 'converting' }
MetacelloRegistration >> asDescription [
	"What tools/projects/src/registry.rs reads."
	^ { name. address. version. folder. packages }
]

{ #category : 'printing' }
MetacelloRegistration >> printOn: aStream [
	aStream nextPutAll: 'BaselineOf'; nextPutAll: name; nextPutAll: ' from '; nextPutAll: address
]
