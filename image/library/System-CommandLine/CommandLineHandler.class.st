"
A subcommand of a program. A subclass names itself with the class-side commandName, and does its work in activate.
BasicCommandLineHandler chooses among the subclasses.
"
Class {
	#name : 'CommandLineHandler',
	#superclass : 'Object',
	#instVars : [
		'commandLine',
		'session',
		'stdout',
		'stderr'
	],
	#category : 'System-CommandLine',
	#package : 'System-CommandLine'
}

{ #category : 'instance creation' }
CommandLineHandler class >> commandLine: someArguments [
	^ self new commandLine: someArguments; yourself
]

{ #category : 'activation' }
CommandLineHandler class >> activateWith: someArguments [
	^ (self commandLine: (self prepareSubcommand: someArguments)) activate
]

{ #category : 'activation' }
CommandLineHandler class >> prepareSubcommand: someArguments [
	^ (someArguments includesSubCommand: self commandName) ifTrue: [ someArguments copySubcommand ] ifFalse: [ someArguments ]
]

{ #category : 'accessing' }
CommandLineHandler class >> commandName [
	^ nil
]

{ #category : 'accessing' }
CommandLineHandler class >> description [
	^ ''
]

{ #category : 'accessing' }
CommandLineHandler class >> priority [
	"Of the handlers that are responsible, the highest is chosen."
	^ 0
]

{ #category : 'handler selection' }
CommandLineHandler class >> isAbstract [
	^ self == CommandLineHandler
]

{ #category : 'handler selection' }
CommandLineHandler class >> isResponsibleFor: someArguments [
	^ someArguments includesSubCommand: self commandName
]

{ #category : 'handler selection' }
CommandLineHandler class >> allHandlers [
	^ self allSubclasses reject: [ :each | each isAbstract ]
]

{ #category : 'handler selection' }
CommandLineHandler class >> selectHandlersFor: someArguments [
	^ (self allHandlers select: [ :each | each isResponsibleFor: someArguments ]) sorted: [ :a :b | a priority >= b priority ]
]

{ #category : 'initialization' }
CommandLineHandler >> initialize [
	session := Smalltalk session
]

{ #category : 'activation' }
CommandLineHandler >> activate [
	^ self subclassResponsibility
]

{ #category : 'activation' }
CommandLineHandler >> activateHelp [
	"Prints the help and exits, if the only argument asks for it. Otherwise answers false."
	^ (self arguments size = 1 and: [ self hasOption: 'help' ]) and: [ self printHelp; exitSuccess. true ]
]

{ #category : 'activation' }
CommandLineHandler >> activateHelpWithoutArguments [
	^ self hasArguments ifTrue: [ self activateHelp ] ifFalse: [ self printHelp; exitSuccess. true ]
]

{ #category : 'activation' }
CommandLineHandler >> exitSuccess [
	Exit signalSuccess
]

{ #category : 'activation' }
CommandLineHandler >> exitFailure [
	Exit signalFailure
]

{ #category : 'activation' }
CommandLineHandler >> exitFailure: aString [
	Exit signalFailure: aString
]

{ #category : 'activation' }
CommandLineHandler >> quit [
	self exitSuccess
]

{ #category : 'accessing' }
CommandLineHandler >> commandLine [
	^ commandLine ifNil: [ commandLine := CommandLineArguments new ]
]

{ #category : 'accessing' }
CommandLineHandler >> commandLine: someArguments [
	commandLine := someArguments
]

{ #category : 'accessing' }
CommandLineHandler >> commandName [
	^ self class commandName
]

{ #category : 'accessing' }
CommandLineHandler >> name [
	^ self commandName
]

{ #category : 'accessing' }
CommandLineHandler >> description [
	^ self class description
]

{ #category : 'accessing' }
CommandLineHandler >> help [
	^ self class comment
]

{ #category : 'accessing' }
CommandLineHandler >> allHandlers [
	^ CommandLineHandler allHandlers
]

{ #category : 'accessing' }
CommandLineHandler >> hasSessionChanged [
	^ session ~~ Smalltalk session
]

{ #category : 'arguments' }
CommandLineHandler >> arguments [
	^ self commandLine arguments
]

{ #category : 'arguments' }
CommandLineHandler >> argumentAt: index [
	^ self commandLine argumentAt: index
]

{ #category : 'arguments' }
CommandLineHandler >> hasArguments [
	^ self commandLine hasArguments
]

{ #category : 'arguments' }
CommandLineHandler >> hasOption: name [
	^ self commandLine hasOption: name
]

{ #category : 'arguments' }
CommandLineHandler >> optionAt: name [
	^ self commandLine optionAt: name
]

{ #category : 'arguments' }
CommandLineHandler >> optionAt: name ifAbsent: aBlock [
	^ self commandLine optionAt: name ifAbsent: aBlock
]

{ #category : 'arguments' }
CommandLineHandler >> optionAt: name ifPresent: aBlock [
	^ self commandLine optionAt: name ifPresent: aBlock
]

{ #category : 'arguments' }
CommandLineHandler >> optionAt: name ifPresent: presentBlock ifAbsent: absentBlock [
	^ self commandLine optionAt: name ifPresent: presentBlock ifAbsent: absentBlock
]

{ #category : 'printing' }
CommandLineHandler >> stdout [
	^ stdout ifNil: [ stdout := VTermOutputDriver stdout ]
]

{ #category : 'printing' }
CommandLineHandler >> stderr [
	^ stderr ifNil: [ stderr := VTermOutputDriver stderr ]
]

{ #category : 'printing' }
CommandLineHandler >> << anObject [
	^ self stdout << anObject
]

{ #category : 'printing' }
CommandLineHandler >> printHelp [
	self stderr nextPutAll: self help; lf
]
