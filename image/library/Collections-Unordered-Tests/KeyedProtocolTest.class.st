"
Tests the everyday protocol of sets, bags and the kinds of dictionary.
"
Class {
	#name : 'KeyedProtocolTest',
	#superclass : 'TestCase',
	#category : 'Collections-Unordered-Tests',
	#package : 'Collections-Unordered-Tests'
}

{ #category : 'tests' }
KeyedProtocolTest >> testMissingKey [
	self should: [ Dictionary new at: #a ] raise: KeyNotFound.
	self should: [ Dictionary new removeKey: #a ] raise: KeyNotFound.
	self should: [ Set new remove: 1 ] raise: NotFound
]

{ #category : 'tests' }
KeyedProtocolTest >> testUpdating [
	| counts |
	counts := Dictionary new.
	'abaca' do: [ :each | counts at: each update: [ :count | count + 1 ] initial: 1 ].
	self assert: counts associations equals: { $a -> 3. $b -> 1. $c -> 1 }
]

{ #category : 'tests' }
KeyedProtocolTest >> testIfAbsentPutMayGrowTheDictionary [
	| table |
	table := Dictionary new.
	table at: 0 ifAbsentPut: [ 1 to: 50 do: [ :key | table at: key put: key ]. #zero ].
	self assert: (table at: 0) equals: #zero.
	self assert: table size equals: 51
]

{ #category : 'tests' }
KeyedProtocolTest >> testACopyIsIndependent [
	| original copy |
	original := { #a -> 1. nil -> 2 } asDictionary.
	copy := original copy.
	copy at: #a put: 9; removeKey: nil.
	self assert: original associations equals: { #a -> 1. nil -> 2 }
]

{ #category : 'tests' }
KeyedProtocolTest >> testIdentityKinds [
	| key |
	key := 'key' copy.
	{ IdentityDictionary. OrderedIdentityDictionary. SmallIdentityDictionary. WeakIdentityKeyDictionary } do: [ :kind |
		| table |
		table := kind new at: key put: 1; yourself.
		self assert: (table includesKey: key).
		self deny: (table includesKey: key copy) ]
]

{ #category : 'tests' }
KeyedProtocolTest >> testIndexesAfterRemoval [
	| set |
	set := 'abcdef' asOrderedSet.
	set remove: $a; remove: $c.
	self assert: { set at: 2. set indexOf: $e. set indexOf: $c. set last } equals: #($d 3 0 $f).
	self should: [ set at: 5 ] raise: SubscriptOutOfBounds
]

{ #category : 'tests' }
KeyedProtocolTest >> testBagCounts [
	| bag |
	bag := 'banana' asBag.
	bag remove: $n.
	self assert: bag size equals: 5.
	self assert: bag sortedCounts first equals: 3 -> $a
]

{ #category : 'tests' }
KeyedProtocolTest >> testSetAlgebra [
	self assert: #(1 2 3) asSet & #(2 3 4) equals: #(2 3) asSet.
	self assert: #(1 2) asSet | #(2 3) equals: #(1 2 3) asSet.
	self assert: #(1 2 3) asSet \ #(2) equals: #(1 3) asSet
]

{ #category : 'tests' }
KeyedProtocolTest >> testKeyedTreePaths [
	| tree |
	tree := KeyedTree new.
	tree atPath: #(a b c) put: 1.
	self assert: (tree atPath: #(a b c)) equals: 1.
	self assert: (tree atPath: #(a b c d) ifAbsent: [ #none ]) equals: #none
]

{ #category : 'tests' }
KeyedProtocolTest >> testCacheEvictsTheLeastRecentlyUsed [
	| cache |
	cache := LRUCache new maximumWeight: 2; factory: [ :key | key * 10 ].
	self assert: (#(1 2 1 3) collect: [ :key | cache at: key ]) equals: #(10 20 10 30).
	self assert: cache keys equals: #(1 3).
	self assert: cache hits equals: 1
]

{ #category : 'tests' }
KeyedProtocolTest >> testEqualityIgnoresOrder [
	| pairs |
	pairs := { #b -> 1. #a -> 2 }.
	self assert: pairs asDictionary equals: pairs reversed asDictionary.
	self assert: pairs asDictionary hash equals: pairs reversed asDictionary hash.
	self assert: pairs asOrderedDictionary equals: pairs reversed asOrderedDictionary.
	self assert: pairs asOrderedDictionary keys equals: #(b a)
]

{ #category : 'tests' }
KeyedProtocolTest >> testStoredBagReadsBack [
	self assert: (Smalltalk compiler evaluate: #(1 1 2) asBag storeString) equals: #(1 1 2) asBag
]

{ #category : 'tests' }
KeyedProtocolTest >> testADeepCopyFindsItsOwnKeys [
	| copy |
	copy := ((1 to: 20) collect: [ :each | Object new ]) asSet deepCopy.
	self assert: (copy includesAll: copy asArray)
]
