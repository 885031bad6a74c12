"
Counts how many forks deep a process is.
"
Class {
	#name : 'SampleDepth',
	#superclass : 'ProcessLocalVariable',
	#category : 'Kernel-Processes-Tests',
	#package : 'Kernel-Processes-Tests'
}

{ #category : 'testing' }
SampleDepth class >> isInheritable [
	^ true
]

{ #category : 'accessing' }
SampleDepth >> default [
	^ 0
]

{ #category : 'inheriting' }
SampleDepth >> installValue: depth intoForked: newProcess from: ownerProcess [
	newProcess psValueAt: index put: depth + 1
]
