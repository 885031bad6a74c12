"
Tests that collections print as in Pharo, and that printing ends whatever their shape.
"
Class {
	#name : 'CollectionPrintingTest',
	#superclass : 'TestCase',
	#category : 'Collections-Sequenceable-Tests',
	#package : 'Collections-Sequenceable-Tests'
}

{ #category : 'tests' }
CollectionPrintingTest >> testOrdinaryForms [
	self assert: #(1 (a $b)) printString equals: '#(1 #(#a $b))'.
	self assert: { 1 @ 2. 3 -> 4 } printString equals: '{(1@2). 3->4}'.
	self assert: { Object new } printString equals: 'an Array(an Object)'.
	self assert: #(1 2) asOrderedCollection printString equals: 'an OrderedCollection(1 2)'.
	self assert: { #b -> 2. #a -> 1 } asDictionary printString equals: 'a Dictionary(#a->1 #b->2 )'
]

{ #category : 'tests' }
CollectionPrintingTest >> testCycles [
	| array list table pair |
	array := Array new: 2.
	array atAllPut: array.
	list := LinkedList new.
	list add: list.
	table := IdentityDictionary new.
	table at: table put: table.
	pair := 1 -> nil.
	pair value: { pair }.
	{ array. list. table. pair } do: [ :each | self assertIsCutShort: each ]
]

{ #category : 'tests' }
CollectionPrintingTest >> testAMillionDeep [
	| nest |
	nest := #().
	1000000 timesRepeat: [ nest := { nest } ].
	self assertIsCutShort: nest
]

{ #category : 'tests' }
CollectionPrintingTest >> testSharedPartsAreNotWalkedExponentially [
	| nest |
	nest := #(1).
	60 timesRepeat: [ nest := { nest. nest } ].
	self assertIsCutShort: nest
]

{ #category : 'tests' }
CollectionPrintingTest >> testFullPrintStringHasNoLimit [
	self assert: (Array new: 30000 withAll: 1) fullPrintString size equals: 60002
]

{ #category : 'asserting' }
CollectionPrintingTest >> assertIsCutShort: anObject [
	| text |
	text := anObject printString.
	self assert: text size equals: 50000.
	self assert: (text endsWith: '[..]')
]
