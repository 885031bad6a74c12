"
Compiles methods and evaluates statements at run time: `Smalltalk compiler evaluate: '3 + 4'`. The work is done by the VM's compiler. Text that it rejects signals a CodeError, unless a #failBlock: was given.
"
Class {
	#name : 'OpalCompiler',
	#superclass : 'Object',
	#instVars : [
		'source',
		'targetClass',
		'receiver',
		'protocol',
		'bindings',
		'failBlock'
	],
	#category : 'System',
	#package : 'System'
}

{ #category : 'evaluating' }
OpalCompiler class >> evaluate: text [
	^ self new evaluate: text
]

{ #category : 'initialization' }
OpalCompiler >> initialize [
	protocol := #'as yet unclassified'.
	bindings := #()
]

{ #category : 'options' }
OpalCompiler >> source: textOrStream [
	source := textOrStream isStream ifTrue: [ textOrStream upToEnd ] ifFalse: [ textOrStream asString ]
]

{ #category : 'options' }
OpalCompiler >> class: aClass [
	targetClass := aClass
]

{ #category : 'options' }
OpalCompiler >> receiver: anObject [
	"What self means in evaluated statements, which also see its instance variables."
	receiver := anObject
]

{ #category : 'options' }
OpalCompiler >> protocol: aName [
	protocol := (aName ifNil: [ #'as yet unclassified' ]) asSymbol
]

{ #category : 'options' }
OpalCompiler >> bindings: namedValues [
	"Extra variables for evaluated statements: a dictionary, or a collection of associations."
	bindings := (namedValues isDictionary ifTrue: [ namedValues associations ] ifFalse: [ namedValues ]) asArray
		collect: [ :each | Binding key: each key asSymbol value: each value ]
]

{ #category : 'options' }
OpalCompiler >> failBlock: aBlock [
	failBlock := aBlock
]

{ #category : 'options' }
OpalCompiler >> logged: aBoolean [
	"There is no change log to write to."
]

{ #category : 'evaluating' }
OpalCompiler >> evaluate: textOrStream [
	^ self source: textOrStream; evaluate
]

{ #category : 'evaluating' }
OpalCompiler >> evaluate [
	| outcome |
	outcome := self compileStatements: source for: receiver class bindings: bindings.
	^ outcome isArray ifTrue: [ self reject: outcome ] ifFalse: [ receiver executeMethod: outcome ]
]

{ #category : 'compiling' }
OpalCompiler >> compile: textOrStream [
	^ self source: textOrStream; compile
]

{ #category : 'compiling' }
OpalCompiler >> compile [
	"Answer a method, without installing it."
	^ self compileInstalling: false
]

{ #category : 'compiling' }
OpalCompiler >> install: textOrStream [
	^ self source: textOrStream; install
]

{ #category : 'compiling' }
OpalCompiler >> install [
	^ self compileInstalling: true
]

{ #category : 'private' }
OpalCompiler >> compileInstalling: aBoolean [
	| outcome |
	outcome := self targetClass announcingMethodChanges: [
		self compileMethod: source for: self targetClass protocol: protocol install: aBoolean ].
	^ outcome isArray ifTrue: [ self reject: outcome ] ifFalse: [ outcome ]
]

{ #category : 'private' }
OpalCompiler >> targetClass [
	^ targetClass ifNil: [ receiver class ]
]

{ #category : 'private' }
OpalCompiler >> reject: problem [
	failBlock ifNotNil: [ ^ failBlock value ].
	^ (SyntaxErrorNotification new setSource: source problem: problem) signal
]

{ #category : 'private' }
OpalCompiler >> compileMethod: text for: aClass protocol: aSymbol install: aBoolean [
	"Answers a method, or {message. position. line. column}."
	<primitive: 'compileMethod'>
	^ self primitiveFailed: #compile
]

{ #category : 'private' }
OpalCompiler >> compileStatements: text for: aClass bindings: anArray [
	"Answers a method, or {message. position. line. column}."
	<primitive: 'compileStatements'>
	^ self primitiveFailed: #evaluate
]
