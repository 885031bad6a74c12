"Two processes that build trees of 32,767 nodes, count them and drop them."

Class { #name : 'Tree', #superclass : 'Object', #instVars : [ 'left', 'right' ] }
Tree class >> ofDepth: depth [
	depth = 0 ifTrue: [ ^ self basicNew ].
	^ self basicNew left: (self ofDepth: depth - 1) right: (self ofDepth: depth - 1)
]
Tree >> left: aTree right: anotherTree [ left := aTree. right := anotherTree ]
Tree >> count [ ^ left ifNil: [ 1 ] ifNotNil: [ left count + right count + 1 ] ]

| work |
work := [ (1 to: 1000) sum: [ :each | (Tree ofDepth: 14) count ] ].
Harness time: [ { work future. work future } collect: #value ] expecting: #(32767000 32767000)
