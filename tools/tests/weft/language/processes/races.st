"options: --cores 4"
Class { #name : 'Target', #superclass : 'Object', #instVars : [ 'slot' ] }
Target >> answer [ ^ 0 ]
Object >> race: aBlock [ ^ ((1 to: 4) collect: [ :each | [ aBlock value: each ] future ]) collect: #value ]

"Racers get the same Symbol for the same text, and the same hash for the same object."
symbols := nil race: [ :racer | (1 to: 300) collect: [ :each | ('raced' , each printString) asSymbol ] ].
(symbols allSatisfy: [ :row | (1 to: 300) allSatisfy: [ :each | (row at: each) == (symbols first at: each) ] ]) printNl. "=> true"
objects := (1 to: 1000) collect: [ :each | Object new ].
hashes := nil race: [ :racer | objects collect: #identityHash ].
Smalltalk garbageCollect.
(hashes allSatisfy: [ :row | row = (objects collect: #identityHash) ]) printNl. "=> true"

"No definition is lost, and each definer can send its own at once."
(nil race: [ :racer |
	(1 to: 15) sum: [ :each |
		| name |
		name := 'm{1}x{2}' format: { racer. each }.
		Target compile: name , ' ^ ' , each printString.
		Target new perform: name asSymbol ] ]) printNl. "=> #(120 120 120 120)"
Target selectors size printNl. "=> 61"

"Hot loops on other cores see each redefinition, and never an older one again."
(nil race: [ :racer |
	| target last now |
	target := Target new.
	last := 0.
	racer = 1 ifTrue: [ 1 to: 10 do: [ :each | 1 milliSeconds wait. Target compile: 'answer ^ ' , each printString ] ].
	[ (now := target answer) >= last and: [ now < 10 ] ] whileTrue: [ last := now ].
	now ]) printNl. "=> #(10 10 10 10)"

"become: swaps whole objects under their readers."
one := Array with: 1 with: 1. other := OrderedCollection with: 2 with: 2 with: 2. swaps := AtomicCell with: 0.
(nil race: [ :racer |
	racer <= 2
		ifTrue: [ 5 timesRepeat: [ one become: other. swaps update: [ :old | old + 1 ] ] ]
		ifFalse: [ [ swaps value < 10 ] whileTrue: [ [ one first + other last ] on: Error do: [ ] ] ].
	swaps value > 0 ]) printNl. "=> #(true true true true)"
{ one. other size } printNl. "=> #(#(1 1) 3)"

"A slot holds only what some process stored, and an object is seen with what it was given before."
cell := Array with: (Array with: 0 with: 0).
(nil race: [ :racer |
	(1 to: 3000) allSatisfy: [ :each |
		| seen |
		cell at: 1 put: (Array with: each * 1.0e300 with: each * 1.0e300).
		seen := cell first.
		seen first = seen last ] ]) printNl. "=> #(true true true true)"

"Unguarded collections may go wrong, but only as Smalltalk does."
table := Dictionary new. list := OrderedCollection new. stream := WriteStream on: String new.
(nil race: [ :racer |
	1 to: 500 do: [ :each |
		[ table at: each printString put: racer. list add: each; add: each; removeFirst. stream print: each ] on: Error do: [ ] ].
	racer ]) printNl. "=> #(1 2 3 4)"

"A table that a race has filled gives an error, and no endless search."
{ Set new. Dictionary new } do: [ :full |
	full add: 1 -> 1.
	(full instVarNamed: 'hashCells') atAllPut: 1 << 30.
	([ full add: 2 -> 2 ] on: Error do: [ :e | e messageText ]) displayNl ].
"=> The collection was changed by two processes at once"
"=> The collection was changed by two processes at once"
