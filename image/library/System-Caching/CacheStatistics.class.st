"
How often a cache had what it was asked for. The cache guards me with its lock.
"
Class {
	#name : 'CacheStatistics',
	#superclass : 'Object',
	#instVars : [ 'hits', 'misses' ],
	#category : 'System-Caching',
	#package : 'System-Caching'
}

{ #category : 'initialization' }
CacheStatistics >> initialize [
	self setHits: 0 misses: 0
]

{ #category : 'initialization' }
CacheStatistics >> setHits: hitCount misses: missCount [
	hits := hitCount.
	misses := missCount
]

{ #category : 'accessing' }
CacheStatistics >> hits [
	^ hits
]

{ #category : 'accessing' }
CacheStatistics >> misses [
	^ misses
]

{ #category : 'accessing' }
CacheStatistics >> hitRatio [
	^ hits / (hits + misses max: 1)
]

{ #category : 'counting' }
CacheStatistics >> addHit [
	hits := hits + 1
]

{ #category : 'counting' }
CacheStatistics >> addMiss [
	misses := misses + 1
]
