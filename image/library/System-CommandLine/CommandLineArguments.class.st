"
The words of a command line: the program's own, unless others are given. An option is --name, --name=value, or -n with its value in the next word.
"
Class {
	#name : 'CommandLineArguments',
	#superclass : 'Object',
	#instVars : [
		'arguments'
	],
	#category : 'System-CommandLine',
	#package : 'System-CommandLine'
}

{ #category : 'instance creation' }
CommandLineArguments class >> withArguments: aCollection [
	^ self basicNew initializeWithArguments: aCollection
]

{ #category : 'initialization' }
CommandLineArguments >> initialize [
	self initializeWithArguments: self commandLineArguments
]

{ #category : 'initialization' }
CommandLineArguments >> initializeWithArguments: aCollection [
	arguments := aCollection
]

{ #category : 'accessing' }
CommandLineArguments >> arguments [
	^ arguments
]

{ #category : 'accessing' }
CommandLineArguments >> argumentAt: index [
	^ arguments at: index
]

{ #category : 'accessing' }
CommandLineArguments >> commandLineArguments [
	^ Smalltalk arguments
]

{ #category : 'accessing' }
CommandLineArguments >> allFilesWithExtension: extension [
	^ arguments select: [ :each | each endsWith: extension ]
]

{ #category : 'accessing' }
CommandLineArguments >> withFirstArgument: aBlock [
	^ self hasArguments ifTrue: [ aBlock value: arguments first ]
]

{ #category : 'accessing' }
CommandLineArguments >> copySubcommand [
	^ self class withArguments: arguments allButFirst
]

{ #category : 'options' }
CommandLineArguments >> optionAt: name [
	^ self optionAt: name ifAbsent: [ self error: 'The option ' , name , ' needs a value' ]
]

{ #category : 'options' }
CommandLineArguments >> optionAt: name ifAbsent: aBlock [
	^ self longOptionAt: name ifAbsent: [ name size = 1 ifTrue: [ self shortOptionAt: name ifAbsent: aBlock ] ifFalse: aBlock ]
]

{ #category : 'options' }
CommandLineArguments >> optionAt: name ifPresent: aBlock [
	^ self optionAt: name ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'options' }
CommandLineArguments >> optionAt: name ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self optionAt: name ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'options' }
CommandLineArguments >> longOptionAt: name [
	^ self longOptionAt: name ifAbsent: [ self error: 'The option --' , name , ' needs a value' ]
]

{ #category : 'options' }
CommandLineArguments >> longOptionAt: name ifAbsent: aBlock [
	| prefix |
	prefix := '--' , name , '='.
	^ arguments detect: [ :each | each beginsWith: prefix ] ifFound: [ :each | each withoutPrefix: prefix ] ifNone: aBlock
]

{ #category : 'options' }
CommandLineArguments >> shortOptionAt: name [
	^ self shortOptionAt: name ifAbsent: [ self error: 'The option -' , name , ' needs a value' ]
]

{ #category : 'options' }
CommandLineArguments >> shortOptionAt: name ifAbsent: aBlock [
	^ arguments at: (arguments indexOf: '-' , name ifAbsent: [ ^ aBlock value ]) + 1 ifAbsent: aBlock
]

{ #category : 'testing' }
CommandLineArguments >> hasArguments [
	^ arguments notEmpty
]

{ #category : 'testing' }
CommandLineArguments >> hasFileWithExtension: extension [
	^ (self allFilesWithExtension: extension) notEmpty
]

{ #category : 'testing' }
CommandLineArguments >> hasOption: name [
	^ arguments anySatisfy: [ :each | (each copyUpTo: $=) = ('--' , name) or: [ name size = 1 and: [ each = ('-' , name) ] ] ]
]

{ #category : 'testing' }
CommandLineArguments >> includesSubCommand: name [
	^ self hasArguments and: [ arguments first = name ]
]
