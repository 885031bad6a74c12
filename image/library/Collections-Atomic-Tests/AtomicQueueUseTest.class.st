"
The queues that take no lock.
"
Class {
	#name : 'AtomicQueueUseTest',
	#superclass : 'TestCase',
	#category : 'Collections-Atomic-Tests',
	#package : 'Collections-Atomic-Tests'
}

{ #category : 'tests' }
AtomicQueueUseTest >> testAQueueKeepsItsOrder [
	| queue |
	queue := WaitfreeQueue new.
	#( 1 nil 3 4 5 ) do: [ :each | queue nextPut: each ].
	self assert: (queue nextOrNilSuchThat: [ :each | each = 3 ]) equals: 3.
	queue flushAllSuchThat: [ :each | each = 5 ]; nextPut: 6.
	self assert: queue size equals: 4.
	self assert: (Array streamContents: [ :stream | queue flush: [ :each | stream nextPut: each ] ]) equals: #( 1 nil 4 6 ).
	self assert: (queue nextIfNone: [ #none ]) equals: #none
]

{ #category : 'tests' }
AtomicQueueUseTest >> testAStackKeepsItsOrder [
	| stack |
	stack := LIFOQueue new push: 1; push: 2; yourself.
	self assert: { stack peek. stack pop. stack next. stack nextOrNil } equals: #( 2 2 1 nil ).
	self should: [ stack pop ] raise: Error
]

{ #category : 'tests' }
AtomicQueueUseTest >> testEachElementIsTakenOnce [
	{ AtomicSharedQueue. LIFOQueue } do: [ :class |
		| queue takers |
		queue := class new.
		takers := (1 to: 4) collect: [ :taker | [ (1 to: 2000) collect: [ :each | queue next ] ] future ].
		(1 to: 8000) parallelDo: [ :each | queue nextPut: each ].
		self assert: (takers asArray flatCollect: [ :each | each value ]) sorted equals: (1 to: 8000) asArray.
		self assert: queue isEmpty ]
]

{ #category : 'tests' }
AtomicQueueUseTest >> testTakenLinksDoNotPileUp [
	| queue |
	queue := WaitfreeQueue new.
	100 timesRepeat: [ queue nextPut: 1; nextOrNil ].
	self assert: queue itemCount equals: 1
]
