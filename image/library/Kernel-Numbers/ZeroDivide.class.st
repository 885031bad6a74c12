"
I am signalled by a division by zero. A handler may resume me with the value that the division should have.
"
Class {
	#name : 'ZeroDivide',
	#superclass : 'ArithmeticError',
	#instVars : [ 'dividend' ],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'signalling' }
ZeroDivide class >> signalWithDividend: aNumber [
	^ (self dividend: aNumber) signal
]

{ #category : 'instance creation' }
ZeroDivide class >> dividend: aNumber [
	^ self new dividend: aNumber; yourself
]

{ #category : 'accessing' }
ZeroDivide >> dividend [
	^ dividend
]

{ #category : 'accessing' }
ZeroDivide >> dividend: aNumber [
	dividend := aNumber
]

{ #category : 'testing' }
ZeroDivide >> isResumable [
	^ true
]
