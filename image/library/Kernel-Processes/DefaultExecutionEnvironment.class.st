"
The environment of a process that is in no other. Start a process in me if it must outlive the test that happens to need it first.
"
Class {
	#name : 'DefaultExecutionEnvironment',
	#superclass : 'ExecutionEnvironment',
	#classVars : [ 'Instance' ],
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'evaluating' }
DefaultExecutionEnvironment class >> beActiveDuring: aBlock [
	^ self instance beActiveDuring: aBlock
]

{ #category : 'class initialization' }
DefaultExecutionEnvironment class >> initialize [
	Instance ifNil: [ Instance := self new ]
]

{ #category : 'accessing' }
DefaultExecutionEnvironment class >> instance [
	^ Instance
]

{ #category : 'activating' }
DefaultExecutionEnvironment class >> beActive [
	CurrentExecutionEnvironment restoreDefault
]
