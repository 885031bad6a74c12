"
A variable that each process may set for itself.
"
Class {
	#name : 'ProcessLocalVariable',
	#superclass : 'ProcessSpecificVariable',
	#package : 'Kernel-Processes'
}

{ #category : 'accessing' }
ProcessLocalVariable class >> value: anObject [
	^ self soleInstance value: anObject
]

{ #category : 'accessing' }
ProcessLocalVariable >> value: anObject [
	^ Process active localAt: self put: anObject
]
