"
The class of Smalltalk, the running system: its globals, its command line and its end.

The loader fills in my variables. kernelKeys holds the keys of the classes whose instances it makes. pending holds what loading has left to do, in order: classes to send #initialize to, and do-its to run. main is the method that a built image runs at start, or nil. shield is the table by which the library's sends find its own methods, whatever a program defines.
"
Class {
	#name : 'SmalltalkImage',
	#superclass : 'Object',
	#instVars : [
		'globals',
		'kernelKeys',
		'pending',
		'main',
		'shield'
	],
	#category : 'System',
	#package : 'System'
}

{ #category : 'accessing' }
SmalltalkImage class >> current [
	^ Smalltalk
]

{ #category : 'accessing' }
SmalltalkImage >> globals [
	^ globals
]

{ #category : 'accessing' }
SmalltalkImage >> environment [
	^ globals
]

{ #category : 'accessing' }
SmalltalkImage >> image [
	^ self
]

{ #category : 'accessing' }
SmalltalkImage >> vm [
	^ self
]

{ #category : 'accessing' }
SmalltalkImage >> arguments [
	"The strings that follow the program's name on the command line."
	<primitive: 'programArguments'>
	^ #()
]

{ #category : 'accessing' }
SmalltalkImage >> compiler [
	^ OpalCompiler new
]

{ #category : 'accessing' }
SmalltalkImage >> version [
	^ 'Weft'
]

{ #category : 'accessing' }
SmalltalkImage >> wordSize [
	^ 8
]

{ #category : 'accessing' }
SmalltalkImage >> isHeadless [
	^ true
]

{ #category : 'accessing' }
SmalltalkImage >> isInteractive [
	^ false
]

{ #category : 'accessing' }
SmalltalkImage >> classInstaller [
	^ ShiftClassInstaller
]

{ #category : 'accessing' }
SmalltalkImage >> compilerClass [
	^ OpalCompiler
]

{ #category : 'globals' }
SmalltalkImage >> at: aName [
	^ globals at: aName
]

{ #category : 'globals' }
SmalltalkImage >> at: aName put: value [
	^ globals at: aName put: value
]

{ #category : 'globals' }
SmalltalkImage >> at: aName ifAbsent: absentBlock [
	^ globals at: aName ifAbsent: absentBlock
]

{ #category : 'globals' }
SmalltalkImage >> at: aName ifAbsentPut: valueBlock [
	^ globals at: aName ifAbsentPut: valueBlock
]

{ #category : 'globals' }
SmalltalkImage >> at: aName ifPresent: presentBlock [
	^ globals at: aName ifPresent: presentBlock
]

{ #category : 'globals' }
SmalltalkImage >> at: aName ifPresent: presentBlock ifAbsent: absentBlock [
	^ globals at: aName ifPresent: presentBlock ifAbsent: absentBlock
]

{ #category : 'globals' }
SmalltalkImage >> includesKey: aName [
	^ globals includesKey: aName
]

{ #category : 'globals' }
SmalltalkImage >> removeKey: aName [
	^ globals removeKey: aName
]

{ #category : 'globals' }
SmalltalkImage >> removeKey: aName ifAbsent: absentBlock [
	^ globals removeKey: aName ifAbsent: absentBlock
]

{ #category : 'globals' }
SmalltalkImage >> bindingOf: aName [
	^ globals bindingOf: aName
]

{ #category : 'globals' }
SmalltalkImage >> keys [
	^ globals keys
]

{ #category : 'classes' }
SmalltalkImage >> allClasses [
	^ globals allClasses
]

{ #category : 'classes' }
SmalltalkImage >> allClassesDo: aBlock [
	globals allClassesDo: aBlock
]

{ #category : 'classes' }
SmalltalkImage >> allClassesAndTraits [
	^ globals allClassesAndTraits
]

{ #category : 'classes' }
SmalltalkImage >> allTraits [
	^ globals allTraits
]

{ #category : 'classes' }
SmalltalkImage >> classNames [
	^ globals classNames
]

{ #category : 'classes' }
SmalltalkImage >> classNamed: aName [
	^ globals classNamed: aName
]

{ #category : 'classes' }
SmalltalkImage >> hasClassNamed: aName [
	^ globals hasClassNamed: aName
]

{ #category : 'classes' }
SmalltalkImage >> removeClassNamed: aName [
	globals removeClassNamed: aName
]

{ #category : 'classes' }
SmalltalkImage >> packages [
	^ (self allClassesAndTraits collect: [ :each | each package ]) asSet sorted: [ :a :b | a name <= b name ]
]

{ #category : 'memory' }
SmalltalkImage >> garbageCollect [
	"Collect the whole heap, then run the finalizers of what died."
	| result |
	result := FinalizationProcess collectWith: [ self primitiveGarbageCollect ].
	FinalizationRegistry finalizeAll.
	^ result
]

{ #category : 'memory' }
SmalltalkImage >> garbageCollectMost [
	^ self garbageCollect
]

{ #category : 'memory' }
SmalltalkImage >> primitiveGarbageCollect [
	<primitive: 130>
	^ self primitiveFailed: #garbageCollect
]

{ #category : 'loading' }
SmalltalkImage >> finishLoading [
	"Do what is pending, and answer the value of the last do-it."
	| steps waiting result |
	steps := pending.
	pending := #( ).
	steps size = 0 ifTrue: [ ^ nil ].
	waiting := steps asIdentitySet.
	steps do: [ :step |
		result := step class == CompiledMethod
			ifTrue: [ nil executeMethod: step ]
			ifFalse: [ step isArray ifTrue: [ self completeDefinition: step ] ifFalse: [ self initializeClass: step among: waiting ] ] ].
	^ result
]

{ #category : 'loading' }
SmalltalkImage >> attemptLoadStep: aBlock [
	"For an initializer, or the do-it of a baseline. One that needs Pharo's tools is given up; with --keep-going, so is any that fails."
	aBlock on: UnhandledError do: [ :unhandled |
		| error |
		error := unhandled exception.
		(self isAboutPharosTools: error) ifFalse: [
			self loadingKeepsGoing ifFalse: [ unhandled pass ].
			self reportLoadError: error ] ]
]

{ #category : 'loading' }
SmalltalkImage >> loadingKeepsGoing [
	<primitive: 'projectKeepsGoing'>
	^ false
]

{ #category : 'private' }
SmalltalkImage >> isAboutPharosTools: anException [
	(anException isKindOf: UndefinedVariable) ifTrue: [ ^ self leavesOut: (anException messageText copyUpTo: Character space) ].
	^ (anException isKindOf: MessageNotUnderstood) and: [
		anException receiver == self and: [ (#( #tools #ui ) includes: anException message selector) and: [ self leavesOut: #World ] ] ]
]

{ #category : 'private' }
SmalltalkImage >> leavesOut: aName [
	"Whether a project is loaded, and that is a name from Pharo's user interface or tools."
	<primitive: 'projectLeavesOut'>
	^ false
]

{ #category : 'leaving' }
SmalltalkImage >> exit: status [
	"End the program, and every process in it."
	(status isInteger and: [ status between: 0 and: 255 ]) ifFalse: [
		^ self error: 'An exit status is an integer from 0 to 255' ].
	SessionManager default shutDown: true.
	Stdio flushAll.
	self basicExit: status
]

{ #category : 'leaving' }
SmalltalkImage >> exitSuccess [
	self exit: 0
]

{ #category : 'leaving' }
SmalltalkImage >> quitPrimitive [
	self exit: 0
]

{ #category : 'leaving' }
SmalltalkImage >> exitFailure [
	self exit: 1
]

{ #category : 'copying' }
SmalltalkImage >> shallowCopy [
	^ self
]

{ #category : 'printing' }
SmalltalkImage >> printOn: aStream [
	aStream nextPutAll: 'Smalltalk'
]

{ #category : 'sessions' }
SmalltalkImage >> session [
	^ SessionManager default currentSession
]

{ #category : 'sessions' }
SmalltalkImage >> addToStartUpList: aClass [
	SessionManager default registerUserClassNamed: aClass name
]

{ #category : 'sessions' }
SmalltalkImage >> addToShutDownList: aClass [
	SessionManager default registerUserClassNamed: aClass name
]

{ #category : 'sessions' }
SmalltalkImage >> removeFromStartUpList: aClass [
	SessionManager default unregisterClassNamed: aClass name
]

{ #category : 'sessions' }
SmalltalkImage >> removeFromShutDownList: aClass [
	SessionManager default unregisterClassNamed: aClass name
]

{ #category : 'private' }
SmalltalkImage >> basicExit: status [
	<primitive: 113>
	^ self primitiveFailed: #exit:
]

{ #category : 'private' }
SmalltalkImage >> initializeClass: aClass among: waiting [
	"The classes that its initializer names go first, unless they depend on it in turn."
	waiting remove: aClass ifAbsent: [ ^ nil ].
	(aClass class lookupSelector: #initialize) referencedClasses do: [ :named |
		((waiting includes: named) and: [ (self class: named dependsOn: aClass) not ]) ifTrue: [
			named allSharedPools , named withAllSuperclasses reversed do: [ :each |
				self initializeClass: each among: waiting ] ] ].
	self attemptLoadStep: [ aClass initialize ].
	^ nil
]

{ #category : 'private' }
SmalltalkImage >> class: aClass dependsOn: other [
	^ (aClass allSharedPools includes: other) or: [
		aClass withAllSuperclasses anySatisfy: [ :each |
			each == other or: [
				each isLibraryClass not and: [
					(each referencedClasses includes: other) or: [
						each class referencedClasses includes: other ] ] ] ] ]
]

{ #category : 'private' }
SmalltalkImage >> completeDefinition: parts [
	"parts has a class that has just been loaded, its tag, and the expressions for the custom ones among its
	instance variables, its class-side variables and its class variables."
	| class |
	class := parts first.
	class basicTag: parts second.
	((parts allButFirst: 2) allSatisfy: [ :each | each isEmpty ]) ifTrue: [ ^ self ].
	class redefinition
		slots: (self variables: class declaredSlots of: class given: parts third);
		classSlots: (self variables: class classSide declaredSlots of: class given: parts fourth);
		sharedVariables: (self variables: class classVariables of: class given: parts fifth);
		install
]

{ #category : 'private' }
SmalltalkImage >> variables: plain of: aClass given: expressions [
	| custom |
	custom := (expressions collect: [ :each | self variableOf: aClass from: each ]) copyWithout: nil.
	^ plain collect: [ :variable | custom detect: [ :each | each name == variable name ] ifNone: [ variable ] ]
]

{ #category : 'private' }
SmalltalkImage >> variableOf: aClass from: expression [
	"A slot's class may be in a package that is not loaded, and the class may be of use without it."
	^ [ (self compiler evaluate: expression) asVariable ] on: Error , CodeError do: [ :error |
		Stdio stderr nextPutAll: 'In ' , aClass name , ', ' , expression , ' is a plain variable: ' , error messageText; lf; flush.
		nil ]
]

{ #category : 'accessing' }
SmalltalkImage >> licenseString [
	^ 'Weft is under the MIT License. Copyright (c) 2026 The Weft contributors.'
]

{ #category : 'accessing' }
SmalltalkImage >> isInteractiveGraphic [
	^ false
]

{ #category : 'accessing' }
SmalltalkImage >> isRunningCog [
	^ false
]

{ #category : 'accessing' }
SmalltalkImage >> isRunningCogit [
	^ false
]

{ #category : 'accessing' }
SmalltalkImage >> isPharoVM [
	^ false
]

{ #category : 'accessing' }
SmalltalkImage >> hasSmallFloats [
	^ true
]

{ #category : 'accessing' }
SmalltalkImage >> organization [
	^ PackageOrganizer default
]

{ #category : 'classes' }
SmalltalkImage >> allClassesAndTraitsDo: aBlock [
	self allClassesAndTraits do: aBlock
]

{ #category : 'classes' }
SmalltalkImage >> classOrTraitNamed: aName [
	^ self classNamed: aName
]

{ #category : 'classes' }
SmalltalkImage >> traitNames [
	^ self allTraits collect: [ :each | each name ]
]
