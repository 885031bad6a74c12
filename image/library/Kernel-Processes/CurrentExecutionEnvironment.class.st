"
The ExecutionEnvironment of the active process.
"
Class {
	#name : 'CurrentExecutionEnvironment',
	#superclass : 'ProcessLocalVariable',
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'activating' }
CurrentExecutionEnvironment class >> activate: anEnvironment for: aBlock [
	| outer |
	outer := self soleInstance valueOrNil.
	self value == anEnvironment ifTrue: [ ^ aBlock value ].
	^ [
		self value: anEnvironment.
		anEnvironment activated.
		aBlock value ] ensure: [
			self value: outer.
			anEnvironment deactivated ]
]

{ #category : 'activating' }
CurrentExecutionEnvironment class >> restoreDefault [
	| left |
	left := self value.
	self value: nil.
	left deactivated
]

{ #category : 'testing' }
CurrentExecutionEnvironment class >> isInheritable [
	^ true
]

{ #category : 'accessing' }
CurrentExecutionEnvironment >> default [
	^ DefaultExecutionEnvironment instance
]

{ #category : 'inheriting' }
CurrentExecutionEnvironment >> installValue: anEnvironment intoForked: newProcess from: ownerProcess [
	super installValue: anEnvironment intoForked: newProcess from: ownerProcess.
	anEnvironment prepareForNewProcess: newProcess
]
