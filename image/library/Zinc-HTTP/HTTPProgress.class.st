"
So many bytes of a body have been transferred. Signalled only with the option signalProgress. total is nil if it is not known.
"
Class {
	#name : 'HTTPProgress',
	#superclass : 'Notification',
	#instVars : [
		'amount',
		'total'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'signaling' }
HTTPProgress class >> signalAmount: amount total: total [
	^ self new amount: amount; total: total; signal
]

{ #category : 'accessing' }
HTTPProgress >> amount [
	^ amount
]

{ #category : 'accessing' }
HTTPProgress >> amount: anInteger [
	amount := anInteger
]

{ #category : 'accessing' }
HTTPProgress >> total [
	^ total
]

{ #category : 'accessing' }
HTTPProgress >> total: anInteger [
	total := anInteger
]

{ #category : 'accessing' }
HTTPProgress >> fraction [
	^ self isEmpty ifFalse: [ total = 0 ifTrue: [ 1 ] ifFalse: [ amount / total ] ]
]

{ #category : 'accessing' }
HTTPProgress >> percentage [
	^ self isEmpty ifFalse: [ self fraction * 100 ]
]

{ #category : 'testing' }
HTTPProgress >> isEmpty [
	^ amount isNil or: [ total isNil ]
]

{ #category : 'testing' }
HTTPProgress >> isComplete [
	^ self isEmpty not and: [ amount >= total ]
]
