"
The version of Pharo whose protocol the library follows, for code that chooses by it.
"
Class {
	#name : 'SystemVersion',
	#superclass : 'Object',
	#category : 'System',
	#package : 'System'
}

{ #category : 'instance creation' }
SystemVersion class >> current [
	^ self new
]

{ #category : 'accessing' }
SystemVersion >> major [
	^ 12
]

{ #category : 'accessing' }
SystemVersion >> minor [
	^ 0
]

{ #category : 'accessing' }
SystemVersion >> type [
	^ Smalltalk version
]

{ #category : 'accessing' }
SystemVersion >> dottedMajorMinor [
	^ self major printString , '.' , self minor printString
]

{ #category : 'accessing' }
SystemVersion >> version [
	^ self type , ', as Pharo ' , self dottedMajorMinor
]

{ #category : 'printing' }
SystemVersion >> printOn: aStream [
	aStream nextPutAll: self version
]

{ #category : 'accessing' }
SystemVersion >> patch [
	^ 0
]

{ #category : 'accessing' }
SystemVersion >> suffix [
	^ ''
]

{ #category : 'accessing' }
SystemVersion >> commitHash [
	"Empty: the library is not built from a commit of Pharo."
	^ ''
]

{ #category : 'accessing' }
SystemVersion >> commitHashShort [
	^ self commitHash truncateTo: 7
]

{ #category : 'accessing' }
SystemVersion >> highestUpdate [
	"Pharo's number for the version, such as 12000."
	^ self major * 1000 + (self minor * 100) + self patch
]

{ #category : 'accessing' }
SystemVersion >> dottedMajorMinorPatch [
	^ self dottedMajorMinor , '.' , self patch printString
]

{ #category : 'accessing' }
SystemVersion >> majorMinor: separator [
	^ self major printString , separator , self minor printString
]

{ #category : 'accessing' }
SystemVersion >> shortVersionString [
	^ self version
]

{ #category : 'accessing' }
SystemVersion >> imageVersionString [
	^ self version , '.' , self patch printString
]

{ #category : 'testing' }
SystemVersion >> hasValidBuildNumber [
	^ false
]
