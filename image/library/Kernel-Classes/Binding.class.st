"
A global, class or pool variable. Methods refer to me directly, and the VM knows my three variables. A global that is used before it is defined has a binding already, whose isDefined is false. For a custom class variable, isDefined is the ClassVariable that keeps the value.
"
Class {
	#name : 'Binding',
	#superclass : 'Object',
	#instVars : [
		'key',
		'value',
		'isDefined'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
Binding class >> key: aSymbol value: anObject [
	^ self new setKey: aSymbol; value: anObject; yourself
]

{ #category : 'initialization' }
Binding >> setKey: aSymbol [
	key := aSymbol
]

{ #category : 'accessing' }
Binding >> key [
	^ key
]

{ #category : 'accessing' }
Binding >> name [
	^ key
]

{ #category : 'accessing' }
Binding >> value [
	^ self isCustom ifTrue: [ isDefined read ] ifFalse: [ value ]
]

{ #category : 'accessing' }
Binding >> read [
	^ self value
]

{ #category : 'accessing' }
Binding >> value: anObject [
	"The primitive defines me, and tells native code that took my value for a constant."
	self isCustom ifTrue: [ isDefined write: anObject ] ifFalse: [ self instVarAt: 2 put: anObject ]
]

{ #category : 'accessing' }
Binding >> write: anObject [
	self value: anObject.
	^ anObject
]

{ #category : 'accessing' }
Binding >> undefine [
	self value: nil.
	isDefined := false
]

{ #category : 'testing' }
Binding >> isDefined [
	^ isDefined == true or: [ value notNil or: [ self isCustom ] ]
]

{ #category : 'testing' }
Binding >> isVariableBinding [
	^ true
]

{ #category : 'testing' }
Binding >> isCustom [
	^ isDefined ~~ true and: [ isDefined ~~ false and: [ isDefined notNil ] ]
]

{ #category : 'copying' }
Binding >> shallowCopy [
	^ self
]

{ #category : 'error handling' }
Binding >> undefinedRead [
	"The VM sends this when a method reads me before I am defined."
	^ UndefinedVariable signal: key asString , ' is not defined'
]

{ #category : 'printing' }
Binding >> printOn: aStream [
	aStream print: key; nextPutAll: '->'; print: value
]

{ #category : 'converting' }
Binding >> asClassVariable [
	^ self isCustom ifTrue: [ isDefined ] ifFalse: [ key asClassVariable ]
]
