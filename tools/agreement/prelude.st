"What every random program inherits. Each runs its m0:with: on a row of arguments, and prints a digest of all it saw."

Class {
	#name : 'Program',
	#superclass : 'Object',
	#instVars : [ 'seen', 'ticks', 'fuel', 'whole', 'real', 'thing', 'cells', 'bytes', 'floats', 'box', 'spare', 'saved', 'again' ]
}
Program >> initialize [
	seen := OrderedCollection new.
	ticks := whole := 0.
	real := 0.5.
	cells := #(1 2 3 4) copy.
	bytes := ByteArray new: 4.
	floats := Float64Array new: 4.
	box := Adder new amount: 3.
	spare := Scaler new amount: 2.
	saved := [ :e | e ]
]
Program >> run: integers with: numbers [
	integers with: numbers do: [ :a :b |
		fuel := 3.
		again := nil.
		self see: ([ self m0: a with: b ] on: Error do: [ :error | error class name ]).
		self see: whole; see: real; see: thing ].
	self see: cells; see: bytes; see: floats; see: ticks; see: box amount.
	Smalltalk arguments
		ifEmpty: [ (seen inject: 0 into: [ :digest :each | (digest * 31 + each printString hash) \\ 1000000007 ]) printNl ]
		ifNotEmpty: [ seen asArray printNl ].
	Stdio stdout flush
]
Program >> see: anObject [ seen size < 300 ifTrue: [ seen add: anObject ] ]
Program >> tick [ ^ ticks := ticks + 1 ]
Program >> spend [ ^ (fuel := fuel - 1) >= 0 ]
Program >> twice: aBlock [ aBlock value. ^ aBlock value ]
Program >> adjust: a [ ^ a + 1 ]
Program >> descend: depth then: aBlock [ ^ depth = 0 ifTrue: [ aBlock value ] ifFalse: [ (self descend: depth - 1 then: aBlock) + 1 ] ]
Program >> count: left from: sum [ <tailCalls> left = 0 ifTrue: [ ^ sum ]. ^ self count: left - 1 from: sum + left ]
Program >> peek: name [ ^ thisContext sender tempNamed: name ]
Program >> poke: name with: value [ thisContext sender tempNamed: name put: value ]
Program >> leaveWith: value [ thisContext sender return: value ]
Program >> doesNotUnderstand: aMessage [ ^ aMessage selector == #absent: ifTrue: [ aMessage argument ] ifFalse: [ super doesNotUnderstand: aMessage ] ]

Class { #name : 'Adder', #superclass : 'Object', #instVars : [ 'amount' ] }
Adder >> amount [ ^ amount ]
Adder >> amount: aNumber [ amount := aNumber ]
Adder >> apply: aNumber [ ^ aNumber + amount ]
Class { #name : 'Scaler', #superclass : 'Adder' }
Scaler >> apply: aNumber [ ^ (aNumber * amount) tame ]

"Products and quotients go through this, so that loops cannot make them huge."
Number >> tame [ ^ self ]
Fraction >> tame [ ^ self asFloat ]
LargePositiveInteger >> tame [ ^ self highBit > 130 ifTrue: [ self \\ 1000003 ] ifFalse: [ self ] ]
LargeNegativeInteger >> tame [ ^ self negated tame negated ]
