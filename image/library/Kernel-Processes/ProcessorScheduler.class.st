"
The class of Processor. I know the running program: its processes, its clock, and how it is to end.

savedProcesses is nil, except in a snapshot, where the VM has listed the processes that are to go on.
"
Class {
	#name : 'ProcessorScheduler',
	#superclass : 'Object',
	#instVars : [ 'savedProcesses', 'savedClock', 'clockOffset', 'mainProcess', 'exitCode', 'isShuttingDown' ],
	#classVars : [ 'Current' ],
	#package : 'Kernel-Processes'
}

{ #category : 'accessing' }
ProcessorScheduler class >> current [
	^ Current ifNil: [ Current := self new ]
]

{ #category : 'accessing' }
ProcessorScheduler class >> initialize [
	Smalltalk at: #Processor put: self current
]

{ #category : 'accessing' }
ProcessorScheduler >> initialize [
	clockOffset := 0.
	exitCode := 0.
	isShuttingDown := false
]

{ #category : 'accessing' }
ProcessorScheduler >> activeProcess [
	<primitive: 'processActive'>
	^ nil
]

{ #category : 'accessing' }
ProcessorScheduler >> activePriority [
	^ self activeProcess priority
]

{ #category : 'accessing' }
ProcessorScheduler >> mainProcess [
	^ mainProcess
]

{ #category : 'accessing' }
ProcessorScheduler >> cores [
	"How many processes may run at once."
	<primitive: 'processCores'>
	^ 1
]

{ #category : 'accessing' }
ProcessorScheduler >> clock [
	"Microseconds that never go back, and that stand still while the program lies in a snapshot."
	^ Time monotonicNanoseconds // 1000 + clockOffset
]

{ #category : 'accessing' }
ProcessorScheduler >> realActiveProcess [
	^ self activeProcess
]

{ #category : 'priorities' }
ProcessorScheduler >> lowestPriority [
	^ 10
]

{ #category : 'priorities' }
ProcessorScheduler >> systemBackgroundPriority [
	^ 20
]

{ #category : 'priorities' }
ProcessorScheduler >> userBackgroundPriority [
	^ 30
]

{ #category : 'priorities' }
ProcessorScheduler >> userSchedulingPriority [
	^ 40
]

{ #category : 'priorities' }
ProcessorScheduler >> userInterruptPriority [
	^ 50
]

{ #category : 'priorities' }
ProcessorScheduler >> lowIOPriority [
	^ 60
]

{ #category : 'priorities' }
ProcessorScheduler >> highIOPriority [
	^ 70
]

{ #category : 'priorities' }
ProcessorScheduler >> timingPriority [
	^ 80
]

{ #category : 'priorities' }
ProcessorScheduler >> highestPriority [
	^ 80
]

{ #category : 'scheduling' }
ProcessorScheduler >> yield [
	"Lets the ready processes of the same priority go first."
	<primitive: 'processYield'>
	^ self
]

{ #category : 'scheduling' }
ProcessorScheduler >> terminateActive [
	self activeProcess terminate
]
