"
The classes of a package that name the same tag. Those that name none are in its root tag.
"
Class {
	#name : 'PackageTag',
	#superclass : 'Object',
	#instVars : [
		'package',
		'name'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
PackageTag class >> package: aPackage name: aName [
	^ self new setPackage: aPackage name: aName asSymbol
]

{ #category : 'initialization' }
PackageTag >> setPackage: aPackage name: aSymbol [
	package := aPackage.
	name := aSymbol
]

{ #category : 'accessing' }
PackageTag >> name [
	^ name
]

{ #category : 'accessing' }
PackageTag >> package [
	^ package
]

{ #category : 'accessing' }
PackageTag >> packageName [
	^ package name
]

{ #category : 'accessing' }
PackageTag >> categoryName [
	^ self isRoot ifTrue: [ package name ] ifFalse: [ (package name , '-' , name) asSymbol ]
]

{ #category : 'accessing' }
PackageTag >> classes [
	^ package definedClasses select: [ :each | each packageTagName == name ]
]

{ #category : 'accessing' }
PackageTag >> classNames [
	^ self classes collect: [ :each | each name ]
]

{ #category : 'converting' }
PackageTag >> asSymbol [
	^ name
]

{ #category : 'testing' }
PackageTag >> isRoot [
	^ name == package rootTagName
]

{ #category : 'testing' }
PackageTag >> isEmpty [
	^ self classes isEmpty
]

{ #category : 'testing' }
PackageTag >> includesClass: aClass [
	^ aClass packageTag = self
]

{ #category : 'testing' }
PackageTag >> hasClassNamed: aName [
	^ self classNames includes: aName asSymbol
]

{ #category : 'changing' }
PackageTag >> addClass: aClass [
	aClass package: package tag: name
]

{ #category : 'changing' }
PackageTag >> renameTo: aName [
	self classes do: [ :each | each packageTag: aName ].
	name := aName asSymbol
]

{ #category : 'changing' }
PackageTag >> removeFromSystem [
	self classes do: [ :each | each isObsolete ifFalse: [ each removeFromSystem ] ]
]

{ #category : 'comparing' }
PackageTag >> = other [
	^ self class == other class and: [ name == other name and: [ package = other package ] ]
]

{ #category : 'comparing' }
PackageTag >> hash [
	^ name hash
]

{ #category : 'printing' }
PackageTag >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: name; nextPut: $)
]
