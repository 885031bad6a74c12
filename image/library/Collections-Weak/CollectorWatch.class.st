"
Tells whether the collector has run since the watch was made, by weakly holding an object that nothing else does.
It lets a weak collection look for dead entries once for each collection, and not at each use.
"
Class {
	#name : 'CollectorWatch',
	#superclass : 'Object',
	#type : 'weak',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}

{ #category : 'instance creation' }
CollectorWatch class >> new [
	^ (self basicNew: 1) basicAt: 1 put: Object new; yourself
]

{ #category : 'testing' }
CollectorWatch >> hasCollected [
	^ (self basicAt: 1) isNil
]
