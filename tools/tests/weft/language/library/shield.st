"The library's own methods and a program's of the same names, each sent often enough to be inlined."

Class { #name : 'Tally', #superclass : 'Set' }
Tally >> hashOf: anObject [ ^ #mine ]
Tally >> entryFor: anObject [ ^ { #wrapped. super entryFor: anObject } ]
Tally >> add: anObject [ ^ super add: anObject abs ]

Object >> fill: kind [
	| set |
	set := kind new.
	-50 to: 50 do: [ :each | set addAll: { each } ].
	^ set size
]

"A subclass overrides real protocol, and nothing else."
(nil fill: Tally) printNl. "=> 51"
(Tally new hashOf: 1) printNl. "=> #mine"
(Tally new entryFor: 1) printNl. "=> #(#wrapped 1)"
(#( 1 ) collect: [ :each | Tally new perform: #hashOf: with: each ]) printNl. "=> #(#mine)"

"A method is displaced, and then removed, under running code."
(nil fill: Set) printNl. "=> 101"
Set compile: 'entryFor: anObject ^ #displaced'.
{ nil fill: Set. Set new entryFor: 1. (Set >> #entryFor:) sourceCode size } printNl. "=> #(101 #displaced 31)"
Set removeSelector: #entryFor:.
{ nil fill: Set. Set new respondsTo: #entryFor: } printNl. "=> #(101 false)"

"A displaced method follows its class's variables."
SortedCollection compile: 'keeps: first before: second ^ #displaced'.
OrderedCollection addInstVarNamed: 'extra'.
((SortedCollection sortBlock: [ :a :b | a > b ]) add: 1; add: 3; add: 2; asArray) printNl. "=> #(3 2 1)"

"In Pharo nothing would override this one."
Object >> isRatio: anObject [ ^ #inherited ]
((1 / 2) isRatio: 1) printNl. "=> #inherited"
(1 / 2 = (2 / 4)) printNl. "=> true"

"Pharo has this selector in the subclass alone."
Stream >> crtab [ self nextPutAll: 'other' ]
(String streamContents: [ :out | out crtab ]) size printNl. "=> 2"
