"
The packages by name. A package exists for as long as it has classes or extension methods.
"
Class {
	#name : 'PackageOrganizer',
	#superclass : 'Object',
	#category : 'System',
	#package : 'System'
}

{ #category : 'instance creation' }
PackageOrganizer class >> default [
	^ self new
]

{ #category : 'accessing' }
PackageOrganizer >> packages [
	^ Smalltalk packages
]

{ #category : 'accessing' }
PackageOrganizer >> packageNames [
	^ self packages collect: [ :each | each name ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageNamed: aName [
	^ self packageNamed: aName ifAbsent: [ KeyNotFound signalFor: aName in: self ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageNamed: aName ifAbsent: absentBlock [
	^ (self hasPackage: aName) ifTrue: [ self ensurePackage: aName ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageNamed: aName ifPresent: presentBlock [
	^ presentBlock cull: (self packageNamed: aName ifAbsent: [ ^ nil ])
]

{ #category : 'accessing' }
PackageOrganizer >> ensurePackage: aName [
	^ Package named: aName
]

{ #category : 'accessing' }
PackageOrganizer >> hasPackage: aName [
	^ (Package named: aName) isEmpty not
]

{ #category : 'removing' }
PackageOrganizer >> removePackage: aName [
	(Package named: aName) removeFromSystem
]

{ #category : 'class initialization' }
PackageOrganizer class >> initialize [
	"The names that these classes had before Pharo 12, which still knows them."
	Smalltalk at: #RPackageOrganizer put: self; at: #RPackage put: Package
]
