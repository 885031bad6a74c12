Class { #name : 'Pricing', #superclass : 'Object' }

Pricing class >> bulkDiscount [
	"In percent, from ten items on."
	^ 10
]

Pricing class >> totalFor: count at: cents [
	count > 0 ifFalse: [ self error: 'An order needs at least one item' ].
	^ count * cents * (100 - (count >= 10 ifTrue: [ self bulkDiscount ] ifFalse: [ 0 ])) // 100
]
