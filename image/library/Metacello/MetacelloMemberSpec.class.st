"
A package, group or project in a baseline. Each name that the baseline mentions is kept as an Array of the name and its `file:line`, for messages.
"
Class {
	#name : 'MetacelloMemberSpec',
	#superclass : 'Object',
	#instVars : [
		'name',
		'kind',
		'place',
		'requires',
		'includes',
		'loads',
		'repository',
		'className',
		'preLoad',
		'postLoad',
		'folder'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'instance creation' }
MetacelloMemberSpec class >> named: aName kind: aSymbol at: aPlace [
	^ self new setName: aName kind: aSymbol place: aPlace
]

{ #category : 'initialization' }
MetacelloMemberSpec >> initialize [
	requires := includes := loads := #(  )
]

{ #category : 'initialization' }
MetacelloMemberSpec >> setName: aName kind: aSymbol place: aPlace [
	name := aName asString.
	kind := aSymbol.
	place := aPlace
]

{ #category : 'accessing' }
MetacelloMemberSpec >> name [
	^ name
]

{ #category : 'accessing' }
MetacelloMemberSpec >> kind [
	^ kind
]

{ #category : 'accessing' }
MetacelloMemberSpec >> folder [
	"Where the baseline's packages are."
	^ folder
]

{ #category : 'accessing' }
MetacelloMemberSpec >> folder: aPath [
	folder := aPath
]

{ #category : 'accessing' }
MetacelloMemberSpec >> requires [
	^ requires collect: [ :each | each first ]
]

{ #category : 'building' }
MetacelloMemberSpec >> addRequires: mentions [
	requires := requires , mentions
]

{ #category : 'building' }
MetacelloMemberSpec >> addIncludes: mentions [
	includes := includes , mentions
]

{ #category : 'building' }
MetacelloMemberSpec >> setLoads: mentions [
	loads := mentions
]

{ #category : 'building' }
MetacelloMemberSpec >> setRepository: aMention [
	repository := aMention
]

{ #category : 'building' }
MetacelloMemberSpec >> setClassName: aName [
	className := aName asString
]

{ #category : 'building' }
MetacelloMemberSpec >> setPreLoad: aMention [
	preLoad := aMention
]

{ #category : 'building' }
MetacelloMemberSpec >> setPostLoad: aMention [
	postLoad := aMention
]

{ #category : 'converting' }
MetacelloMemberSpec >> doIts [
	^ { preLoad. postLoad }
]

{ #category : 'converting' }
MetacelloMemberSpec >> asDescription [
	"What tools/projects/src/baseline.rs reads."
	^ { kind. { name. place }. requires. includes. loads. repository. className ifNil: [ 'ConfigurationOf' , name ] } , self doIts
]
