Extension { #name : 'SmalltalkImage' }

{ #category : '*Metacello' }
SmalltalkImage >> describeBaseline: aClassName in: aFolder [
	"What the weft command asks of a baseline. Answers an Array, or a String that says why it failed."
	^ [ (((self at: aClassName asSymbol) new) project versionIn: aFolder) asDescription ]
		on: Error
		do: [ :error |
			((MetacelloVersionSpec placeOf: error signalerContext) ifEmpty: [ aFolder ]) , ': ' , aClassName , ' cannot be evaluated: ' , error description ]
]

{ #category : '*Metacello' }
SmalltalkImage >> loadedProjects [
	^ MetacelloRegistration all collect: [ :each | each asDescription ]
]

{ #category : '*Metacello' }
SmalltalkImage >> handLoadedProjects [
	"The names of the baselines that were loaded as plain packages."
	^ (BaselineOf allSubclasses asArray collect: [ :each | each name asString withoutPrefix: 'BaselineOf' ])
		select: [ :each | (MetacelloRegistration named: each) isNil ]
]

{ #category : '*Metacello' }
SmalltalkImage >> noteLoadedProjects: descriptions [
	descriptions do: [ :each |
		(MetacelloRegistration register: each first at: each second) setVersion: each third folder: each fourth packages: each fifth ]
]

{ #category : '*Metacello' }
SmalltalkImage >> runCiScript: sourceOrNil named: aPath [
	"Such a script is written for Pharo on a CI server, so its failure is only reported."
	[ self compiler evaluate: (sourceOrNil ifNil: [ self error: 'it cannot be read' ]) ]
		on: Error
		do: [ :error | Stdio stderr nextPutAll: 'weft: ' , aPath , ' did not finish: ' , error description; lf; flush ]
]
