"
Eviction, staleness and sharing of caches.
"
Class {
	#name : 'CacheUseTest',
	#superclass : 'TestCase',
	#category : 'System-Caching-Tests',
	#package : 'System-Caching-Tests'
}

{ #category : 'tests' }
CacheUseTest >> testTheLeastRecentlyUsedGoesFirst [
	| cache |
	cache := LRUCache new computeWeight: #size; maximumWeight: 5; factory: [ :key | String new: key ].
	#( 1 2 1 3 ) do: [ :each | cache at: each ].
	self assert: cache keys equals: #( 1 3 ).
	self assert: { cache hits. cache misses. cache totalWeight } equals: #( 1 3 4 )
]

{ #category : 'tests' }
CacheUseTest >> testStaleValuesAreComputedAgain [
	| cache |
	cache := TTLCache new.
	cache at: #a put: 1; at: #b put: 2.
	self assert: (cache at: #a ifAbsentPut: [ 3 ]) equals: 1.
	cache timeToLive: 0 seconds.
	self deny: (cache includesKey: #a).
	self assert: (cache at: #a ifAbsentPut: [ 3 ]) equals: 3.
	self assert: cache removeStaleValues equals: #( b a ).
	self assert: cache totalWeight equals: 0
]

{ #category : 'tests' }
CacheUseTest >> testProcessesShareACache [
	| cache done |
	cache := LRUCache new factory: [ :key | key ].
	done := Semaphore new.
	4 timesRepeat: [ [ [ 1 to: 500 do: [ :each | cache at: each \\ 23 ] ] ensure: [ done signal ] ] fork ].
	4 timesRepeat: [ done wait ].
	cache validateInvariantWith: self.
	self assert: cache hits + cache misses equals: 2000
]

{ #category : 'tests' }
CacheUseTest >> testAThreadSafeCacheComputesOnce [
	| cache done |
	cache := LRUCache new beThreadSafe; factory: [ :key | Processor yield. key ].
	done := Semaphore new.
	4 timesRepeat: [ [ [ cache at: 1 ] ensure: [ done signal ] ] fork ].
	4 timesRepeat: [ done wait ].
	self assert: cache misses equals: 1
]

{ #category : 'tests' }
CacheUseTest >> testWeightAndStatisticsByName [
	| cache |
	cache := LRUCache new maximumWeight: 7; at: #a put: 1; yourself.
	cache at: #a; at: #b ifAbsent: [ ].
	cache copy at: #c put: 3; at: #c.
	self assert: (cache instVarNamed: #weight) maximum equals: 7.
	self assert: (cache instVarNamed: #weight) total equals: 1.
	self assert: (cache instVarNamed: #statistics) hitRatio equals: 1 / 2
]

{ #category : 'tests' }
CacheUseTest >> testStonWithCountsInTheCache [
	| cache |
	cache := STON fromString: 'LRUCache{#maximumWeight:3,#totalWeight:0,#hits:4,#misses:1}'.
	self assert: { cache maximumWeight. cache hits. cache misses } equals: #( 3 4 1 )
]
