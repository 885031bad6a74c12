"
The classes and extension methods that name the same package. I hold only the name, and find the rest when asked.
"
Class {
	#name : 'Package',
	#superclass : 'Object',
	#instVars : [
		'name'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
Package class >> named: aName [
	^ self new setName: aName asSymbol
]

{ #category : 'initialization' }
Package >> setName: aSymbol [
	name := aSymbol
]

{ #category : 'accessing' }
Package >> name [
	^ name
]

{ #category : 'accessing' }
Package >> asSymbol [
	^ name
]

{ #category : 'accessing' }
Package >> definedClasses [
	^ Smalltalk globals allClassesAndTraits select: [ :each | each packageName == name ]
]

{ #category : 'accessing' }
Package >> definedClassNames [
	^ self definedClasses collect: [ :each | each name ]
]

{ #category : 'accessing' }
Package >> extensionMethods [
	^ Smalltalk globals allBehaviors flatCollect: [ :class |
		class localMethods select: [ :method |
			method isExtension and: [ method protocolName allButFirst sameAs: name ] ] ]
]

{ #category : 'accessing' }
Package >> extendedClasses [
	^ (self extensionMethods collect: [ :method | method methodClass instanceSide ]) asSet asArray
]

{ #category : 'accessing' }
Package >> classes [
	^ (self definedClasses , self extendedClasses) asSet asArray
]

{ #category : 'accessing' }
Package >> methods [
	^ (self definedClasses flatCollect: [ :each | each definedMethods , each class definedMethods ]) , self extensionMethods
]

{ #category : 'accessing' }
Package >> includesClassNamed: aName [
	^ self definedClassNames includes: aName asSymbol
]

{ #category : 'accessing' }
Package >> packageName [
	^ name
]

{ #category : 'accessing' }
Package >> definedOrExtendedClasses [
	^ self classes
]

{ #category : 'accessing' }
Package >> extendedClassNames [
	^ self extendedClasses collect: [ :each | each name ]
]

{ #category : 'accessing' }
Package >> selectors [
	^ (self methods collect: [ :each | each selector ]) asSet
]

{ #category : 'accessing' }
Package >> extensionSelectors [
	^ (self extensionMethods collect: [ :each | each selector ]) asSet
]

{ #category : 'accessing' }
Package >> methodsForClass: aBehavior [
	^ self methods select: [ :each | each methodClass == aBehavior ]
]

{ #category : 'accessing' }
Package >> extensionMethodsForClass: aBehavior [
	^ self extensionMethods select: [ :each | each methodClass == aBehavior ]
]

{ #category : 'accessing' }
Package >> linesOfCode [
	^ self methods inject: 0 into: [ :sum :each | sum + each linesOfCode ]
]

{ #category : 'testing' }
Package >> includesClass: aClass [
	^ aClass packageName == name
]

{ #category : 'testing' }
Package >> isEmpty [
	^ self classes isEmpty
]

{ #category : 'testing' }
Package >> extendsClass: aClass [
	^ self extendedClasses includes: aClass instanceSide
]

{ #category : 'testing' }
Package >> isTestPackage [
	^ (name endsWith: '-Tests') or: [ (name endsWith: '-Test') or: [ name includesSubstring: '-Tests-' ] ]
]

{ #category : 'changing' }
Package >> removeFromSystem [
	self extensionMethods do: [ :method | method removeFromSystem ].
	self definedClasses do: [ :class | class isObsolete ifFalse: [ class removeFromSystem ] ]
]

{ #category : 'changing' }
Package >> addClass: aClass [
	aClass package: self
]

{ #category : 'changing' }
Package >> renameTo: aName [
	self extensionMethods do: [ :each | each protocol: '*' , aName ].
	self definedClasses do: [ :each | each package: aName tag: each packageTagName ].
	name := aName asSymbol
]

{ #category : 'comparing' }
Package >> = other [
	^ self class == other class and: [ name == other name ]
]

{ #category : 'comparing' }
Package >> hash [
	^ name hash
]

{ #category : 'comparing' }
Package >> <= other [
	^ name <= other name
]

{ #category : 'printing' }
Package >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: name; nextPut: $)
]

{ #category : 'tags' }
Package >> rootTagName [
	^ #Uncategorized
]

{ #category : 'tags' }
Package >> rootTag [
	^ self ensureTag: self rootTagName
]

{ #category : 'tags' }
Package >> ensureTag: aName [
	^ PackageTag package: self name: aName
]

{ #category : 'tags' }
Package >> tagNames [
	^ (self definedClasses collect: [ :each | each packageTagName ]) asSet sorted
]

{ #category : 'tags' }
Package >> tags [
	^ self tagNames collect: [ :each | self ensureTag: each ]
]

{ #category : 'tags' }
Package >> hasTag: aName [
	^ self tagNames includes: aName asSymbol
]

{ #category : 'tags' }
Package >> tagNamed: aName [
	^ self tagNamed: aName ifAbsent: [ KeyNotFound signalFor: aName in: self ]
]

{ #category : 'tags' }
Package >> tagNamed: aName ifAbsent: absentBlock [
	^ (self hasTag: aName) ifTrue: [ self ensureTag: aName ] ifFalse: [ absentBlock value ]
]

{ #category : 'tags' }
Package >> tagOf: aClass [
	^ (self includesClass: aClass) ifTrue: [ aClass packageTag ]
]

{ #category : 'tags' }
Package >> classesTaggedWith: aName [
	^ (self ensureTag: aName) classes
]

{ #category : 'tags' }
Package >> moveClass: aClass toTag: aName [
	aClass package: self tag: aName
]

{ #category : 'tags' }
Package >> removeTag: aName [
	"With its classes."
	(self ensureTag: aName) removeFromSystem
]
