"
The variables that last from one typed expression to the next. Assigning to an unknown lower-case name makes one.
"
Class {
	#name : 'Workspace',
	#superclass : 'Object',
	#instVars : [ 'bindings' ],
	#package : 'Debugger'
}

{ #category : 'initialization' }
Workspace >> initialize [
	bindings := { Binding key: #it value: nil }
]

{ #category : 'accessing' }
Workspace >> names [
	^ bindings collect: [ :each | each key ]
]

{ #category : 'accessing' }
Workspace >> lastValue: anObject [
	bindings first value: anObject
]

{ #category : 'compiling' }
Workspace >> define: source from: aFileName [
	"Installs the definitions in a script, and answers its statements."
	| outcome |
	outcome := self basicDefine: source from: aFileName.
	outcome isString ifTrue: [ ^ CodeError new signal: outcome ].
	^ outcome first
]

{ #category : 'compiling' }
Workspace >> compile: source from: aFileName for: aClass with: moreBindings [
	"moreBindings hide mine of the same names."
	| method known |
	known := bindings , moreBindings asArray.
	method := self basicCompile: source from: aFileName for: aClass with: known.
	method isString ifTrue: [ ^ CodeError new signal: method ].
	method allLiterals do: [ :each |
		(self isNew: each besides: known) ifTrue: [ known := known copyWith: each. bindings := bindings copyWith: each ] ].
	^ method
]

{ #category : 'compiling' }
Workspace >> declare: aName [
	bindings
		detect: [ :each | each key = aName asSymbol ]
		ifFound: [ :binding | binding value: nil ]
		ifNone: [ bindings := bindings copyWith: (Binding key: aName asSymbol value: nil) ]
]

{ #category : 'private' }
Workspace >> isNew: aLiteral besides: known [
	^ aLiteral class == Binding and: [ aLiteral isDefined and: [ aLiteral key first isUppercase not and: [
		(known identityIncludes: aLiteral) not and: [ (Smalltalk bindingOf: aLiteral key) ~~ aLiteral ] ] ] ]
]

{ #category : 'private' }
Workspace >> basicDefine: source from: aFileName [
	<primitive: 'workspaceDefine'>
	^ self primitiveFailed: #define:from:
]

{ #category : 'private' }
Workspace >> basicCompile: source from: aFileName for: aClass with: anArray [
	<primitive: 'workspaceCompile'>
	^ self primitiveFailed: #compile:from:for:with:
]
