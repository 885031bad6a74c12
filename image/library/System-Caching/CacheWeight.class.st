"
How much a cache holds and may hold, and how it weighs a value. The cache guards me with its lock.
"
Class {
	#name : 'CacheWeight',
	#superclass : 'Object',
	#instVars : [ 'total', 'maximum', 'compute' ],
	#category : 'System-Caching',
	#package : 'System-Caching'
}

{ #category : 'initialization' }
CacheWeight >> initialize [
	maximum := 16.
	self reset
]

{ #category : 'initialization' }
CacheWeight >> reset [
	total := 0
]

{ #category : 'accessing' }
CacheWeight >> total [
	^ total
]

{ #category : 'accessing' }
CacheWeight >> maximum [
	^ maximum
]

{ #category : 'accessing' }
CacheWeight >> maximum: aNumber [
	maximum := aNumber
]

{ #category : 'accessing' }
CacheWeight >> compute: aBlock [
	compute := aBlock
]

{ #category : 'weighing' }
CacheWeight >> weigh: anObject [
	^ compute ifNil: [ 1 ] ifNotNil: [ compute value: anObject ]
]

{ #category : 'weighing' }
CacheWeight >> increaseBy: aNumber [
	total := total + aNumber
]

{ #category : 'testing' }
CacheWeight >> isExceeded [
	^ total > maximum
]
