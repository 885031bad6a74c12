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
Context >> shownOperation [
	"Before a push, the send that it is for."
	^ self isBetweenWords ifTrue: [ self compiledCode stopAfter: self pc ] ifFalse: [ self pc ]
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
	self closure ifNotNil: [ :closure | closure replaceCopyOf: aName from: (self tempNamed: aName) to: anObject ].
	self tempNamed: aName put: anObject
]
