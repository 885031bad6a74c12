Extension { #name : 'Context' }

{ #category : '*Debugger' }
Context >> isInLibrary [
	^ self compiledCode isInLibrary
]

{ #category : '*Debugger' }
Context >> isBetweenWords [
	"Whether I am about to run a word, rather than waiting in a send."
	<primitive: 'debugIsBetweenWords'>
	^ false
]

{ #category : '*Debugger' }
Context >> inlinedIn [
	"Nil if I was threaded when I stopped. Otherwise, how many senders were part of my native code."
	<primitive: 'debugInlinedIn'>
	^ nil
]

{ #category : '*Debugger' }
Context >> wordsListing [
	<primitive: 'debugWords'>
	^ self primitiveFailed: #wordsListing
]

{ #category : '*Debugger' }
Context >> declarerOf: aName [
	"The outermost live activation that has my variable of that name."
	| outer |
	outer := self outerContext.
	^ (outer notNil and: [ outer tempNames includes: aName ]) ifTrue: [ outer declarerOf: aName ] ifFalse: [ self ]
]

{ #category : '*Debugger' }
Context >> assign: aName to: anObject [
	"If it is a copy, the later turns of my block see the change too."
	self tempNamed: aName put: anObject.
	self closure ifNotNil: [ :closure | closure copiedLocal: (self variableNamed: aName) second put: anObject ]
]
