"
Tells the classes that ask for it when a run of the program begins and ends.
Each is sent startUp: true when a saved image starts, and shutDown: true at the end of the program.
Around a snapshot, the program that goes on sends shutDown: false and then startUp: false.
"
Class {
	#name : 'SessionManager',
	#superclass : 'Object',
	#instVars : [
		'names',
		'session'
	],
	#classVars : [
		'Default',
		'HasBegunEarly'
	],
	#category : 'System',
	#package : 'System'
}

{ #category : 'instance creation' }
SessionManager class >> default [
	^ Default ifNil: [ Default := self new ]
]

{ #category : 'initialization' }
SessionManager >> initialize [
	names := #( ).
	session := Object new
]

{ #category : 'accessing' }
SessionManager >> currentSession [
	"An object that is another in each run. Nil once the run is ending."
	^ session
]

{ #category : 'registering' }
SessionManager >> registerUserClassNamed: aName [
	(self hasRegistered: aName) ifFalse: [ names := names copyWith: aName asSymbol ]
]

{ #category : 'registering' }
SessionManager >> registerSystemClassNamed: aName [
	self registerUserClassNamed: aName
]

{ #category : 'registering' }
SessionManager >> registerNetworkClassNamed: aName [
	self registerUserClassNamed: aName
]

{ #category : 'registering' }
SessionManager >> registerToolClassNamed: aName [
	self registerUserClassNamed: aName
]

{ #category : 'registering' }
SessionManager >> registerGuiClassNamed: aName [
	self registerUserClassNamed: aName
]

{ #category : 'registering' }
SessionManager >> unregisterClassNamed: aName [
	names := names copyWithout: aName
]

{ #category : 'registering' }
SessionManager >> hasRegistered: aName [
	^ names includes: aName
]

{ #category : 'notifying' }
SessionManager >> startUp: isNewRun [
	isNewRun ifTrue: [ session := Object new ].
	names do: [ :each | Smalltalk at: each ifPresent: [ :class | class startUp: isNewRun ] ]
]

{ #category : 'notifying' }
SessionManager >> shutDown: isEnding [
	"A class may exit, or fail, in its turn. That must not start the round again."
	session ifNil: [ ^ self ].
	isEnding ifTrue: [ session := nil ].
	names reverseDo: [ :each | Smalltalk at: each ifPresent: [ :class | class shutDown: isEnding ] ]
]

{ #category : 'notifying' }
SessionManager >> finishWorkWithin: seconds [
	"The program has been asked to terminate, and its processes still run. This goes to the classes that understand it."
	names reverseDo: [ :each |
		Smalltalk at: each ifPresent: [ :class | (class respondsTo: #finishWorkWithin:) ifTrue: [ class finishWorkWithin: seconds ] ] ]
]

{ #category : 'notifying' }
SessionManager >> beginLoading [
	"A run begins once, before anything that it loads has run: a server that a do-it starts must not be started again."
	HasBegunEarly == true ifFalse: [ self startUp: true ].
	HasBegunEarly := true
]

{ #category : 'notifying' }
SessionManager >> beginProgram [
	self beginLoading.
	HasBegunEarly := false
]
