"
The superclass of the classes that say what a project consists of. Each has a method with the pragma <baseline>, which is given a MetacelloVersionSpec.
"
Class {
	#name : 'BaselineOf',
	#superclass : 'ConfigurationOf',
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'accessing' }
BaselineOf class >> allPackageNames [
	^ self new project version packageNames
]

{ #category : 'accessing' }
BaselineOf class >> packagesOfGroupNamed: aName [
	^ self new project version membersOfGroup: aName
]

{ #category : 'accessing' }
BaselineOf class >> deepPackagesOfGroupNamed: aName [
	^ self new project version packageNamesUnder: aName
]

{ #category : 'accessing' }
BaselineOf class >> version [
	^ self new project version
]

{ #category : 'loading' }
BaselineOf class >> runDoIt: aSelector for: aName in: aFolder [
	"What a load sends for a pre- or post-load do-it. The method may take a loader and a spec."
	| baseline spec |
	baseline := self new.
	spec := (MetacelloMemberSpec named: aName kind: #package at: '') folder: aFolder; yourself.
	Smalltalk attemptLoadStep: [
		baseline perform: aSelector asSymbol withArguments: ({ baseline project. spec } first: (aSelector asSymbol numArgs min: 2)) ]
]

{ #category : 'accessing' }
BaselineOf >> packageRepositoryURLForSpec: aSpec [
	^ 'tonel://' , aSpec folder
]

{ #category : 'accessing' }
BaselineOf >> pharoVersionsFrom: aMajorVersion [
	^ (aMajorVersion to: SystemVersion current major) collect: [ :each | ('pharo' , each printString , '.x') asSymbol ]
]
