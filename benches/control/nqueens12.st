"Counts the ways to place twelve queens. The rows that are free and taken are linked lists, which end in nil."

Class { #name : 'Rows', #superclass : 'Object', #instVars : [ 'row', 'rest' ] }
Rows >> row [ ^ row ]
Rows >> rest [ ^ rest ]
Rows >> row: anInteger rest: rows [ row := anInteger. rest := rows ]
Integer >> before: rows [ ^ Rows basicNew row: self rest: rows ]

Class { #name : 'Queens', #superclass : 'Object' }
Queens >> solve: size [
	| free |
	size to: 1 by: -1 do: [ :row | free := row before: free ].
	^ self try: free skipped: nil taken: nil
]
Queens >> try: untried skipped: skipped taken: taken [
	| row here |
	untried ifNil: [ ^ skipped ifNil: [ 1 ] ifNotNil: [ 0 ] ].
	row := untried row.
	here := (self is: row attackedBy: taken)
		ifTrue: [ 0 ]
		ifFalse: [ self try: (self join: untried rest to: skipped) skipped: nil taken: (row before: taken) ].
	^ here + (self try: untried rest skipped: (row before: skipped) taken: taken)
]
Queens >> is: row attackedBy: taken [
	| others distance |
	others := taken.
	distance := 1.
	[ others isNil ] whileFalse: [
		(others row = (row + distance) or: [ others row = (row - distance) ]) ifTrue: [ ^ true ].
		others := others rest.
		distance := distance + 1 ].
	^ false
]
Queens >> join: front to: back [
	^ front ifNil: [ back ] ifNotNil: [ front row before: (self join: front rest to: back) ]
]

Harness time: [ Queens new solve: 12 ] expecting: 14200
