"
The `spec` that a baseline is written against. Within a `with:` block my messages are about that package or project, and otherwise about the whole.

The blocks of #for:do: wait until the baseline method has returned, and then run in the order of their attributes, so that the more specific has the last word.
"
Class {
	#name : 'MetacelloVersionSpec',
	#superclass : 'Object',
	#instVars : [
		'project',
		'folder',
		'members',
		'imports',
		'whole',
		'current',
		'blocks'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'converting' }
MetacelloVersionSpec class >> symbolsIn: aNameOrNames [
	aNameOrNames isString ifTrue: [ ^ { aNameOrNames asSymbol } ].
	"A method that forgot its ^ answers its receiver."
	^ aNameOrNames isCollection
		ifTrue: [ aNameOrNames asArray collect: [ :each | each asString asSymbol ] ]
		ifFalse: [ #(  ) ]
]

{ #category : 'converting' }
MetacelloVersionSpec class >> placeOf: aContext [
	"The `file:line` of the nearest code that is not the library's."
	| context |
	context := aContext.
	[ context notNil and: [ context method isDoIt not and: [ context method methodClass instanceSide isLibraryClass ] ] ]
		whileTrue: [ context := context sender ].
	^ context ifNil: [ '' ] ifNotNil: [ context sourceFile asString , ':' , context line printString ]
]

{ #category : 'initialization' }
MetacelloVersionSpec >> setProject: aProject folder: aPath [
	project := aProject.
	folder := aPath.
	members := OrderedDictionary new.
	imports := OrderedCollection new.
	blocks := OrderedCollection new.
	current := whole := MetacelloMemberSpec new
]

{ #category : 'accessing' }
MetacelloVersionSpec >> project [
	^ project
]

{ #category : 'accessing' }
MetacelloVersionSpec >> folder [
	^ folder
]

{ #category : 'accessing' }
MetacelloVersionSpec >> packageNames [
	^ (members values select: [ :each | each kind == #package ]) collect: [ :each | each name ]
]

{ #category : 'accessing' }
MetacelloVersionSpec >> membersOfGroup: aName [
	^ (members at: aName asString) requires
]

{ #category : 'accessing' }
MetacelloVersionSpec >> packageNamesUnder: aName [
	| found waiting |
	found := Set new.
	waiting := OrderedCollection with: aName asString.
	[ waiting isEmpty ] whileFalse: [
		members at: waiting removeLast ifPresent: [ :each |
			(found includes: each name) ifFalse: [ found add: each name. waiting addAll: each requires ] ] ].
	^ self packageNames select: [ :each | found includes: each ]
]

{ #category : 'platforms' }
MetacelloVersionSpec >> for: attributes do: aBlock [
	| wanted owner |
	wanted := self class symbolsIn: attributes.
	owner := current.
	(project attributes detectIndex: [ :each | wanted includes: each ] ifNone: [ nil ]) ifNotNil: [ :rank |
		blocks add: rank -> [ self about: owner do: aBlock ] ]
]

{ #category : 'platforms' }
MetacelloVersionSpec >> evaluateConditionalBlocks [
	"A block may add further ones."
	[ blocks isEmpty ] whileFalse: [
		| rank |
		rank := (blocks collect: [ :each | each key ]) min.
		(blocks removeIndex: (blocks findFirst: [ :each | each key = rank ])) value value ]
]

{ #category : 'packages' }
MetacelloVersionSpec >> package: aName [
	self member: aName kind: #package
]

{ #category : 'packages' }
MetacelloVersionSpec >> package: aName with: aBlock [
	"Instead of a block there may be the name of a Monticello file."
	self package: aName.
	aBlock isString ifFalse: [ self about: (self member: aName kind: #package) do: aBlock ]
]

{ #category : 'packages' }
MetacelloVersionSpec >> package: aName overrides: aBlock [
	self removePackage: aName; package: aName with: aBlock
]

{ #category : 'packages' }
MetacelloVersionSpec >> removePackage: aName [
	members removeKey: aName asString ifAbsent: [  ]
]

{ #category : 'groups' }
MetacelloVersionSpec >> group: aName with: names [
	(self member: aName kind: #group) addRequires: (self mentionsOf: names)
]

{ #category : 'groups' }
MetacelloVersionSpec >> group: aName overrides: names [
	self removeGroup: aName; group: aName with: names
]

{ #category : 'groups' }
MetacelloVersionSpec >> removeGroup: aName [
	self removePackage: aName
]

{ #category : 'projects' }
MetacelloVersionSpec >> baseline: aName [
	(members includesKey: aName asString) ifFalse: [ (self member: aName kind: #project) setClassName: 'BaselineOf' , aName ]
]

{ #category : 'projects' }
MetacelloVersionSpec >> baseline: aName with: aBlock [
	(members at: aName asString ifPresent: [ :old | old kind == #project ] ifAbsent: [ false ])
		ifFalse: [ (self member: aName kind: #project) setClassName: 'BaselineOf' , aName ].
	self project: aName with: aBlock
]

{ #category : 'projects' }
MetacelloVersionSpec >> configuration: aName with: aBlock [
	self project: aName with: aBlock
]

{ #category : 'projects' }
MetacelloVersionSpec >> project: aName [
	self member: aName kind: #project
]

{ #category : 'projects' }
MetacelloVersionSpec >> project: aName with: aBlock [
	"Instead of a block there may be the version of a configuration."
	self project: aName.
	aBlock isString ifFalse: [ self about: (self member: aName kind: #project) do: aBlock ]
]

{ #category : 'projects' }
MetacelloVersionSpec >> project: aName overrides: aBlock [
	self removeProject: aName; project: aName with: aBlock
]

{ #category : 'projects' }
MetacelloVersionSpec >> project: aName copyFrom: oldName with: aBlock [
	| copy |
	copy := (members at: oldName asString ifAbsent: [ self error: 'there is no project named ' , oldName , ' to copy' ]) copy.
	members at: aName asString put: (copy setName: aName kind: #project place: self place).
	self about: copy do: aBlock
]

{ #category : 'projects' }
MetacelloVersionSpec >> removeProject: aName [
	self removePackage: aName
]

{ #category : 'projects' }
MetacelloVersionSpec >> import: names [
	(self mentionsOf: names) do: [ :each | imports add: { each. #(  ) } ]
]

{ #category : 'projects' }
MetacelloVersionSpec >> import: aName provides: names [
	imports add: { self mentionOf: aName. self mentionsOf: names }
]

{ #category : 'members' }
MetacelloVersionSpec >> requires: names [
	current addRequires: (self mentionsOf: names)
]

{ #category : 'members' }
MetacelloVersionSpec >> includes: names [
	current addIncludes: (self mentionsOf: names)
]

{ #category : 'members' }
MetacelloVersionSpec >> loads: names [
	current setLoads: (self mentionsOf: names)
]

{ #category : 'members' }
MetacelloVersionSpec >> className: aName [
	current setClassName: aName
]

{ #category : 'members' }
MetacelloVersionSpec >> repository: anAddress [
	current setRepository: (self mentionOf: anAddress)
]

{ #category : 'members' }
MetacelloVersionSpec >> repository: anAddress username: aName password: aPassword [
	self repository: anAddress
]

{ #category : 'members' }
MetacelloVersionSpec >> repositories: aBlock [
	aBlock value
]

{ #category : 'members' }
MetacelloVersionSpec >> preLoadDoIt: aSelector [
	current setPreLoad: (aSelector ifNotNil: [ self mentionOf: aSelector ])
]

{ #category : 'members' }
MetacelloVersionSpec >> postLoadDoIt: aSelector [
	current setPostLoad: (aSelector ifNotNil: [ self mentionOf: aSelector ])
]

{ #category : 'ignored' }
MetacelloVersionSpec >> author: aString [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> blessing: aSymbol [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> description: aString [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> timestamp: aString [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> file: aString [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> name: aString [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> operator: aSymbol [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> projectPackage: aBlock [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> supplyingAnswers: aCollection [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> version: aString [
]

{ #category : 'ignored' }
MetacelloVersionSpec >> versionString: aString [
]

{ #category : 'converting' }
MetacelloVersionSpec >> asDescription [
	"What tools/projects/src/baseline.rs reads."
	^ { members values asArray collect: [ :each | each asDescription ]. imports asArray } , whole doIts
]

{ #category : 'private' }
MetacelloVersionSpec >> about: aMember do: aBlock [
	| outer |
	outer := current.
	current := aMember.
	[ aBlock cull: self ] ensure: [ current := outer ]
]

{ #category : 'private' }
MetacelloVersionSpec >> member: aName kind: aSymbol [
	members at: aName asString ifPresent: [ :old | old kind == aSymbol ifTrue: [ ^ old ] ].
	^ members at: aName asString put: (MetacelloMemberSpec named: aName kind: aSymbol at: self place)
]

{ #category : 'private' }
MetacelloVersionSpec >> mentionOf: aName [
	^ { aName asString. self place }
]

{ #category : 'private' }
MetacelloVersionSpec >> mentionsOf: names [
	| place |
	place := self place.
	^ (self class symbolsIn: names) collect: [ :each | { each asString. place } ]
]

{ #category : 'private' }
MetacelloVersionSpec >> place [
	^ self class placeOf: thisContext sender
]
