"
The setting in which a process runs, such as a test. It hears of the processes that are made in it, which inherit it.
"
Class {
	#name : 'ExecutionEnvironment',
	#superclass : 'Object',
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'activating' }
ExecutionEnvironment >> beActiveDuring: aBlock [
	^ CurrentExecutionEnvironment activate: self for: aBlock
]

{ #category : 'activating' }
ExecutionEnvironment >> activated [
	"Sent in the process that has just entered me."
]

{ #category : 'activating' }
ExecutionEnvironment >> deactivated [
	"Sent in the process that is leaving me."
]

{ #category : 'processes' }
ExecutionEnvironment >> prepareForNewProcess: aProcess [
	"Sent before aProcess starts."
]

{ #category : 'processes' }
ExecutionEnvironment >> takesUnhandled: anException [
	"Whether I will report anException, which is about to end the active process. If not, it is printed and the program fails."
	^ false
]

{ #category : 'testing' }
ExecutionEnvironment >> isTest [
	^ false
]
