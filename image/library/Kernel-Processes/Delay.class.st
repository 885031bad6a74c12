"
A time for which a process may wait. A signal to my #delaySemaphore ends one wait early.
"
Class {
	#name : 'Delay',
	#superclass : 'Object',
	#instVars : [ 'microseconds', 'semaphore' ],
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
Delay class >> forMicroseconds: aNumber [
	aNumber < 0 ifTrue: [ ^ self error: 'A delay cannot be negative' ].
	^ self new setMicroseconds: aNumber
]

{ #category : 'instance creation' }
Delay class >> forMilliseconds: aNumber [
	^ self forMicroseconds: aNumber * 1000
]

{ #category : 'instance creation' }
Delay class >> forSeconds: aNumber [
	^ self forMicroseconds: aNumber * 1000000
]

{ #category : 'instance creation' }
Delay class >> forDuration: aDuration [
	^ self forMicroseconds: aDuration asMicroseconds
]

{ #category : 'instance creation' }
Delay class >> forMinutes: aNumber [
	^ self forSeconds: aNumber * 60
]

{ #category : 'instance creation' }
Delay class >> forHours: aNumber [
	^ self forMinutes: aNumber * 60
]

{ #category : 'instance creation' }
Delay class >> forDays: aNumber [
	^ self forHours: aNumber * 24
]

{ #category : 'waiting' }
Delay >> wait [
	microseconds = 0 ifTrue: [ ProcessorScheduler current yield. ^ self ].
	semaphore waitTimeoutMicroseconds: microseconds
]

{ #category : 'accessing' }
Delay >> delayDuration [
	"In milliseconds."
	^ microseconds // 1000
]

{ #category : 'accessing' }
Delay >> millisecondDelayDuration [
	^ self delayDuration
]

{ #category : 'accessing' }
Delay >> delaySemaphore [
	^ semaphore
]

{ #category : 'initialization' }
Delay >> initialize [
	semaphore := Semaphore new
]

{ #category : 'initialization' }
Delay >> postMaterialize [
	semaphore ifNil: [ self initialize ]
]

{ #category : 'private' }
Delay >> setMicroseconds: aNumber [
	microseconds := aNumber
]
