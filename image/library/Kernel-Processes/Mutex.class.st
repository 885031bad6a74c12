"
A lock that its holder may take again.
"
Class {
	#name : 'Mutex',
	#superclass : 'Object',
	#instVars : [ 'semaphore', 'owner' ],
	#package : 'Kernel-Processes'
}

{ #category : 'initialization' }
Mutex >> initialize [
	semaphore := Semaphore forMutualExclusion
]

{ #category : 'mutual exclusion' }
Mutex >> critical: aBlock [
	| me |
	me := Process active.
	owner == me ifTrue: [ ^ aBlock value ].
	^ [ semaphore wait. owner := me. aBlock value ] ensure: [ self releaseFor: me ]
]

{ #category : 'mutual exclusion' }
Mutex >> critical: aBlock ifLocked: lockedBlock [
	| me |
	me := Process active.
	owner == me ifTrue: [ ^ aBlock value ].
	^ [ (semaphore take: 0) ifTrue: [ owner := me. aBlock value ] ifFalse: lockedBlock ] ensure: [ self releaseFor: me ]
]

{ #category : 'testing' }
Mutex >> isOwned [
	^ owner notNil
]

{ #category : 'private' }
Mutex >> releaseFor: aProcess [
	owner == aProcess ifTrue: [ owner := nil. semaphore signal ]
]

{ #category : 'private' }
Mutex >> releaseDuring: aBlock [
	"The lock is held again afterwards, however aBlock ends."
	| me |
	me := Process active.
	self checkOwner.
	^ [ self releaseFor: me. aBlock value ] ensure: [ owner == me ifFalse: [ semaphore wait. owner := me ] ]
]

{ #category : 'private' }
Mutex >> checkOwner [
	owner == Process active ifFalse: [ self error: 'This must be done inside #critical:' ]
]
