"
A variable that has a value while a block runs, in the process that runs it.
"
Class {
	#name : 'DynamicVariable',
	#superclass : 'ProcessSpecificVariable',
	#package : 'Kernel-Processes'
}

{ #category : 'accessing' }
DynamicVariable class >> value: anObject during: aBlock [
	^ self soleInstance value: anObject during: aBlock
]

{ #category : 'private' }
DynamicVariable class >> bind: variable to: anObject during: aBlock [
	| process old |
	process := Process active.
	old := process localAt: variable ifAbsent: [ process ].
	^ [ process localAt: variable put: anObject. aBlock value ] ensure: [
		old == process ifTrue: [ process removeLocal: variable ] ifFalse: [ process localAt: variable put: old ] ]
]

{ #category : 'accessing' }
DynamicVariable >> value: anObject during: aBlock [
	^ self class bind: self to: anObject during: aBlock
]
