"Compares the leaves of trees of different shapes, with a coroutine walking each. An inner node is an Association."

Object >> leavesDo: aBlock [ aBlock value: self ]
Association >> leavesDo: aBlock [ key leavesDo: aBlock. value leavesDo: aBlock ]

Integer >> treeTo: last splitAt: part [
	| middle |
	self = last ifTrue: [ ^ self ].
	middle := self + (last - self // part).
	^ (self treeTo: middle splitAt: part) -> (middle + 1 treeTo: last splitAt: part)
]
Object >> walker [
	^ Coroutine start: [ :reader |
		reader value: Coroutine current.
		self leavesDo: [ :leaf | reader value: leaf ].
		nil ]
]
Object >> hasFringeOf: other [
	| mine theirs leaf |
	mine := self walker.
	theirs := other walker.
	[ (leaf := mine value: nil) = (theirs value: nil) ] whileTrue: [ leaf ifNil: [ ^ true ] ].
	^ false
]

| even skewed longer |
even := 1 treeTo: 250000 splitAt: 2.
skewed := 1 treeTo: 250000 splitAt: 5.
longer := 1 treeTo: 250001 splitAt: 3.
Harness time: [ { even hasFringeOf: skewed. even hasFringeOf: longer } ] expecting: #(true false)
