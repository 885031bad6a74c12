"Finds two numbers up to 2000 whose sum is 4000, by backtracking. Two thousand continuations are each entered two thousand times."

Class { #name : 'Search', #superclass : 'Object', #instVars : [ 'retreat' ] }
Search >> pairUpTo: limit [
	| x y |
	x := self chooseUpTo: limit.
	y := self chooseUpTo: limit.
	x + y < (2 * limit) ifTrue: [ retreat value ].
	^ { x. y }
]
Search >> chooseUpTo: limit [
	^ Continuation currentDo: [ :chooser | self offer: 0 upTo: limit to: chooser ]
]
Search >> offer: choice upTo: limit to: chooser [
	| earlier |
	choice > limit ifTrue: [ ^ retreat value ].
	earlier := retreat.
	retreat := [ retreat := earlier. self offer: choice + 1 upTo: limit to: chooser ].
	^ chooser value: choice
]

Harness time: [ Search new pairUpTo: 2000 ] expecting: #(2000 2000)
