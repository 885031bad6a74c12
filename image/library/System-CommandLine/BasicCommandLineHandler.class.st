"
Usage: [--help | --list | SUBCOMMAND ARGUMENTS…]
Runs the subcommand that the first argument names. --list shows them all.
"
Class {
	#name : 'BasicCommandLineHandler',
	#superclass : 'CommandLineHandler',
	#category : 'System-CommandLine',
	#package : 'System-CommandLine'
}

{ #category : 'handler selection' }
BasicCommandLineHandler class >> isResponsibleFor: someArguments [
	^ false
]

{ #category : 'activation' }
BasicCommandLineHandler >> activate [
	self selectedHandler ifNotNil: [ :handler | ^ self activateSubCommand: handler ].
	(self hasOption: 'list') ifTrue: [ ^ self list; exitSuccess ].
	self activateHelpWithoutArguments ifFalse: [ self exitFailure: 'There is no subcommand ' , self arguments first printString , '; see --list' ]
]

{ #category : 'activation' }
BasicCommandLineHandler >> activateSubCommand: aHandler [
	"A Pharo image runs until it is told to exit, so a handler may leave its work to the processes that it forks."
	| earlier |
	earlier := Process allInstances.
	aHandler activateWith: self commandLine.
	(Process allInstances copyWithoutAll: earlier)
		do: [ :each | [ each isTerminated ] whileFalse: [ (Delay forMilliseconds: 50) wait ] ]
]

{ #category : 'activation' }
BasicCommandLineHandler >> selectedHandler [
	^ (CommandLineHandler selectHandlersFor: self commandLine) at: 1 ifAbsent: [ nil ]
]

{ #category : 'activation' }
BasicCommandLineHandler >> list [
	((self allHandlers select: [ :each | each commandName notNil ]) sorted: [ :a :b | a commandName <= b commandName ]) do: [ :each |
		self stdout nextPutAll: (each commandName padRightTo: 16); space; nextPutAll: each description; lf ]
]
