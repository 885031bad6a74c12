"
Tests that weak collections drop what died and keep the rest, and that finalizers run once.
"
Class {
	#name : 'WeakHoldingTest',
	#superclass : 'TestCase',
	#category : 'Collections-Weak-Tests',
	#package : 'Collections-Weak-Tests'
}

{ #category : 'tests' }
WeakHoldingTest >> testSet [
	| kept set |
	kept := (1 to: 50) collect: [ :each | each printString ].
	set := WeakSet with: nil.
	kept do: [ :each | set add: each; add: Object new ].
	Smalltalk garbageCollect.
	self assert: set size equals: 51.
	self assert: (set includesAll: kept).
	self assert: (set includes: nil)
]

{ #category : 'tests' }
WeakHoldingTest >> testKeys [
	| kept table |
	kept := Object new.
	table := WeakKeyDictionary new at: Object new put: 1; at: kept put: 2; at: nil put: 3; yourself.
	Smalltalk garbageCollect.
	self assert: table values equals: #(2 3).
	self assert: (table at: kept) equals: 2
]

{ #category : 'tests' }
WeakHoldingTest >> testValues [
	| table |
	table := WeakValueDictionary new at: #dead put: Object new; at: #none put: nil; yourself.
	Smalltalk garbageCollect.
	self deny: (table includesKey: #dead).
	self assert: (table at: #dead ifAbsentPut: [ 5 ]) equals: 5.
	self assert: table size equals: 2
]

{ #category : 'tests' }
WeakHoldingTest >> testDeadEntriesMakeRoom [
	| table |
	table := WeakIdentityKeyDictionary new.
	10 timesRepeat: [
		100 timesRepeat: [ table at: Object new put: 1 ].
		Smalltalk garbageCollect ].
	self assert: table capacity < 400
]

{ #category : 'tests' }
WeakHoldingTest >> testOrderedCollectionKeepsItsIndexes [
	| list |
	list := WeakOrderedCollection new add: Object new; add: 2; yourself.
	Smalltalk garbageCollect.
	self assert: list asArray equals: #(nil 2)
]

{ #category : 'tests' }
WeakHoldingTest >> testFinalizersRunOnceAndOnlyForTheDead [
	| log kept |
	log := OrderedCollection new.
	kept := Object new.
	kept toFinalizeSend: #add: to: log with: #kept.
	self registerGarbageLoggingTo: log.
	Smalltalk garbageCollect; garbageCollect.
	self assert: log asArray equals: #(dead).
	self assert: (kept finalizationRegistry remove: kept) identicalTo: kept
]

{ #category : 'tests' }
WeakHoldingTest >> testARegistryHasItsHandlerRunEachFinalizer [
	| registry handler |
	handler := MockObject new on: #handleErrorsDuring: with: MockObject any.
	registry := FinalizationRegistry new errorHandler: handler; yourself.
	registry add: Object new finalizer: 7.
	Smalltalk garbageCollect.
	self verify: handler.
	self assertEmpty: registry values
]

{ #category : 'tests' }
WeakHoldingTest >> testAnObjectMayBeItsOwnFinalizer [
	| registry log |
	registry := FinalizationRegistry new.
	log := OrderedCollection new.
	[ :own | registry add: own finalizer: own. nil ] value: (ObjectFinalizer receiver: log selector: #add: argument: #gone).
	Smalltalk garbageCollect.
	self assert: log asArray equals: #( gone )
]

{ #category : 'fixtures' }
WeakHoldingTest >> registerGarbageLoggingTo: log [
	Object new toFinalizeSend: #add: to: log with: #dead
]
