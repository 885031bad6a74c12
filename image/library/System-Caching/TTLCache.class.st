"
An LRUCache whose values go stale some time after they were put in: an hour, unless I am told otherwise. A stale value is a miss, but takes room until it is asked for, evicted or removed.
"
Class {
	#name : 'TTLCache',
	#superclass : 'LRUCache',
	#instVars : [
		'timeToLive'
	],
	#category : 'System-Caching',
	#package : 'System-Caching'
}

{ #category : 'initialization' }
TTLCache >> initialize [
	super initialize.
	timeToLive := 1 hour
]

{ #category : 'accessing' }
TTLCache >> timeToLive [
	^ timeToLive
]

{ #category : 'accessing' }
TTLCache >> timeToLive: aDuration [
	timeToLive := aDuration
]

{ #category : 'removing' }
TTLCache >> removeStaleValues [
	"Answers their keys."
	^ self critical: [
		(entries keys select: [ :key | self isStale: (entries at: key) ]) do: [ :key | self dropEntryAt: key ]; yourself ]
]

{ #category : 'private' }
TTLCache >> entryFor: anObject weight: aNumber [
	^ (TTLAssociation key: anObject value: aNumber) stamp
]

{ #category : 'private' }
TTLCache >> isStale: entry [
	^ entry isOlderThan: timeToLive
]
