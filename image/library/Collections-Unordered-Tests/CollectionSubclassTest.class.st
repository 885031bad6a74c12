"
The variables and hooks that subclasses written for Pharo use.
"
Class {
	#name : 'CollectionSubclassTest',
	#superclass : 'TestCase',
	#category : 'Collections-Unordered-Tests',
	#package : 'Collections-Unordered-Tests'
}

{ #category : 'tests' }
CollectionSubclassTest >> testAnOwnScanDecidesWhichKeysAreEqual [
	| table |
	table := CaselessDictionary new.
	1 to: 200 do: [ :each | table at: 'Key' , each printString put: each ].
	1 to: 200 by: 2 do: [ :each | table removeKey: 'KEY' , each printString ].
	table at: 'key2' put: 0.
	{ table. table copy compact; yourself. table select: [ :each | true ] } do: [ :each |
		self assert: each size equals: 100.
		self assert: ((1 to: 200) select: [ :number | each includesKey: 'kEY' , number printString ]) equals: (2 to: 200 by: 2) asArray.
		self assert: each values sum equals: 10098 ]
]

{ #category : 'tests' }
CollectionSubclassTest >> testAnOwnScanMayUseTheInheritedOne [
	| set |
	set := (self subclassOf: Set with: 'scanFor: x ^ super scanFor: x') withAll: (1 to: 50).
	set remove: 7; add: 8.
	self assert: set sorted equals: ((1 to: 50) asArray copyWithout: 7)
]

{ #category : 'tests' }
CollectionSubclassTest >> testEntriesMayBeAddedAndRemovedByTheirSlots [
	{ Dictionary. CaselessDictionary } do: [ :parent |
		| class table |
		class := self subclassOf: parent with: 'nextPut: key self atNewIndex: (self findElementOrNil: key) put: key -> key size'.
		class compile: 'skip: key | i | i := self scanFor: key. array at: i put: nil. tally := tally - 1. self fixCollisionsFrom: i'.
		table := class basicNew initialize: 3.
		1 to: 20 do: [ :each | table nextPut: each printString ].
		table skip: '1'.
		self assert: table size equals: 19.
		self assert: (table at: '20') equals: 2.
		self deny: (table includesKey: '1').
		self assert: table isHealthy ]
]

{ #category : 'tests' }
CollectionSubclassTest >> testABagCountsWhatASubclassPutsInItsContents [
	| bag |
	bag := (self subclassOf: Bag with: 'nextPut: x contents at: x put: 3') with: #a.
	bag nextPut: #b; remove: #b.
	self assert: bag size equals: 3
]

{ #category : 'tests' }
CollectionSubclassTest >> testAnOrderedDictionaryLendsPharosVariables [
	| class table |
	class := self subclassOf: OrderedDictionary with: 'at: key ^ (dictionary at: key) negated'.
	class compile: 'last ^ orderedKeys at: orderedKeys size'; compile: 'reverse orderedKeys := orderedKeys reversed'.
	class compile: 'nextPut: key dictionary at: key put: 0; removeKey: #a'; compile: 'contents: x dictionary := x'.
	table := class newFromPairs: #( a 1 b 2 c 3 ).
	self assert: { table at: #b. table last } equals: #( -2 c ).
	table reverse; nextPut: #d.
	self assert: table associations equals: { #c -> 3. #b -> 2. #d -> 0 }.
	table contents: { #x -> 9 } asDictionary.
	self assert: table associations equals: { #x -> 9 }
]

{ #category : 'tests' }
CollectionSubclassTest >> testASubclassesOwnVariableHidesALentOne [
	| class |
	class := (ShiftClassBuilder new name: #Own; superclass: OrderedDictionary; slots: #( dictionary )) build.
	class compile: 'contents ^ dictionary'.
	self assert: class new contents isNil
]

{ #category : 'tests' }
CollectionSubclassTest >> testASubclassCollectsByAdding [
	| list |
	list := (self subclassOf: OrderedCollection with: 'addLast: x (self includes: x) ifFalse: [ super addLast: x ]') withAll: #( 1 2 3 ).
	self assert: (list collect: [ :each | each odd ]) asArray equals: #( true false )
]

{ #category : 'tests' }
CollectionSubclassTest >> testASequenceableDictionaryIsStreamedByItsValues [
	| table |
	table := (self subclassOf: OrderedDictionary with: 'isSequenceable ^ true') newFromPairs: #( a 5 b 6 ).
	self assert: (Array streamContents: [ :stream | stream nextPutAll: table ]) equals: #( 5 6 )
]

{ #category : 'private' }
CollectionSubclassTest >> subclassOf: aClass with: source [
	^ aClass newAnonymousSubclass compile: source; yourself
]
