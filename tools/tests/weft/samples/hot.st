"Methods whose optimised form the tests keep snapshots of."

Class { #name : 'Hot', #superclass : 'Object' }

Hot >> sum: anArray [
	^ anArray inject: 0 into: [ :sum :each | sum + each ]
]

Hot >> halve: x times: count [
	| result |
	result := x.
	1 to: count do: [ :turn | result := result * 0.5 ].
	^ result
]

Hot >> indexOf: wanted in: anArray [
	anArray doWithIndex: [ :each :index | each = wanted ifTrue: [ ^ index ] ].
	^ 0
]

Hot >> normOf: x and: y [
	| point |
	point := x @ y.
	^ point x * point x + (point y * point y)
]

Hot class >> initialize [
	| hot |
	hot := self new.
	1 to: 100 do: [ :turn | hot sum: #(1 2 3); halve: 8.0 times: 3; indexOf: turn \\ 4 in: #(1 2 3); normOf: 3 and: turn ]
]
