"
Several kinds of exception that one handler takes, less some that it does not.
"
Class {
	#name : 'ExceptionSet',
	#superclass : 'Object',
	#instVars : [ 'selectors', 'exclusions' ],
	#package : 'Kernel-Exceptions'
}

{ #category : 'initialization' }
ExceptionSet >> initialize [
	selectors := #().
	exclusions := #()
]

{ #category : 'selecting' }
ExceptionSet >> , anExceptionOrSet [
	^ self copy add: anExceptionOrSet; yourself
]

{ #category : 'selecting' }
ExceptionSet >> - anExceptionOrSet [
	^ self copy addExclusion: anExceptionOrSet; yourself
]

{ #category : 'selecting' }
ExceptionSet >> add: anExceptionOrSet [
	selectors := selectors copyWith: anExceptionOrSet
]

{ #category : 'selecting' }
ExceptionSet >> addExclusion: anExceptionOrSet [
	exclusions := exclusions copyWith: anExceptionOrSet
]

{ #category : 'selecting' }
ExceptionSet >> handles: anException [
	^ (selectors anySatisfy: [ :each | each handles: anException ]) and: [
		exclusions noneSatisfy: [ :each | each handles: anException ] ]
]
