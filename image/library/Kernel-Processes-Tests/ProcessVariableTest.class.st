"
Process-local and dynamic variables, and the ways in which libraries reach into processes, queues and delays.
"
Class {
	#name : 'ProcessVariableTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Processes-Tests',
	#package : 'Kernel-Processes-Tests'
}

{ #category : 'running' }
ProcessVariableTest >> tearDown [
	SampleDepth resetSoleInstance
]

{ #category : 'tests' }
ProcessVariableTest >> testAClassStandsForItsSoleInstance [
	SampleDepth value: 4.
	self assert: SampleDepth soleInstance value equals: 4.
	self assert: SampleDepth new value equals: 0.
	SampleDepth resetSoleInstance.
	self assert: SampleDepth value equals: 0
]

{ #category : 'tests' }
ProcessVariableTest >> testNilStandsForTheDefault [
	SampleDepth value: 4; value: nil.
	self assert: SampleDepth value equals: 0.
	self assert: SampleDepth soleInstance valueOrNil isNil
]

{ #category : 'tests' }
ProcessVariableTest >> testAVariableDecidesWhatAForkInherits [
	| plain |
	plain := DynamicVariable new.
	SampleDepth value: 1.
	self assert: (plain value: 7 during: [ [ [ { SampleDepth value. plain value } ] future value ] future value ]) equals: #( 3 nil )
]

{ #category : 'tests' }
ProcessVariableTest >> testAnyObjectMayBeAKey [
	| key |
	key := Process allocatePSKey: Object new.
	Processor activeProcess psValueAt: key put: 5.
	self assert: (Processor activeProcess psValueAt: key) equals: 5.
	self assert: [ Processor activeProcess psValueAt: key ] future value isNil
]

{ #category : 'tests' }
ProcessVariableTest >> testAHandlerSurroundsAProcess [
	| caught |
	caught := SharedQueue new.
	[ 1 / 0 ] newProcess on: ZeroDivide do: [ :error | caught nextPut: error class ]; resume.
	self assert: caught next equals: ZeroDivide.
	self should: [ Processor activeProcess on: Error do: [  ] ] raise: Error
]

{ #category : 'tests' }
ProcessVariableTest >> testAContextOfABlockStartsOrInterruptsAProcess [
	| steps process |
	steps := SharedQueue new.
	process := Process
		forContext: [ [ steps nextPut: #started. Semaphore new wait ] on: ZeroDivide do: [ steps nextPut: #stopped ] ] asContext
		priority: 40.
	process resume.
	self assert: steps next equals: #started.
	process suspendedContext: [ 1 / 0 ] asContext.
	self assert: steps next equals: #stopped.
	self should: [ process suspendedContext: thisContext ] raise: Error
]

{ #category : 'tests' }
ProcessVariableTest >> testAQueueMayBeFilledThroughItsMonitor [
	| queue taker |
	queue := (SharedQueue newAnonymousSubclass compile: 'addFirst: x monitor critical: [ items addFirst: x. monitor signal ]'; yourself) new.
	taker := [ queue next ] future.
	queue addFirst: 1.
	self assert: taker value equals: 1.
	queue nextPut: 2; addFirst: 3.
	self assert: queue copy next equals: 3.
	self assert: queue size equals: 2
]

{ #category : 'tests' }
ProcessVariableTest >> testADelayCanBeCutShort [
	| delay sleeper |
	delay := Delay forDays: 1.
	sleeper := [ delay wait. #woken ] future.
	delay delaySemaphore signal.
	self assert: sleeper value equals: #woken
]
