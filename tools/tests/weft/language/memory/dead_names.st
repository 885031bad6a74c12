"Symbols and classes go when nothing has them, and stay whole while something does."
Class { #name : 'Maker', #superclass : 'Object' }

Maker class >> instanceAnswering: aNumber [
	| class |
	class := Object newAnonymousSubclass.
	class compile: 'number ^ ' , aNumber printString.
	^ class new
]

Maker class >> fill: aWeakArray [
	| instance |
	instance := self instanceAnswering: 1.
	instance number.
	aWeakArray at: 1 put: instance class; at: 2 put: ('dead' , 'name') asSymbol.
	[ instance perform: (aWeakArray at: 3 put: ('not' , 'understood') asSymbol) ] on: MessageNotUnderstood do: [ :error | nil ]
]

weak := WeakArray new: 3.
Maker fill: weak.
name := ('live' , 'name') asSymbol.
instance := Maker instanceAnswering: 2.
2 timesRepeat: [ Smalltalk garbageCollect ].
(weak collect: [ :each | each isNil ] as: Array) printNl. "=> #(true true true)"
(Symbol findInterned: 'dead' , 'name') printNl. "=> nil"
(name == ('live' , 'name') asSymbol) printNl. "=> true"
instance number printNl. "=> 2"

"Numbers are used again, and no cache mistakes the new owner for the old."
((1 to: 6) allSatisfy: [ :each |
	Smalltalk garbageCollect.
	(Maker instanceAnswering: each) number = each and: [ ('name' , each printString) asSymbol = ('name' , each printString) ] ]) printNl. "=> true"
