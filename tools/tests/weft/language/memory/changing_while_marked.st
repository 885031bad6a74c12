"Under the setting that marks all the time, each of these happens in the middle of some cycle."
Class { #name : 'Cell', #superclass : 'Object', #instVars : [ 'value', 'next' ] }

Cell >> value: anObject next: aCell [
	value := anObject.
	next := aCell
]

Cell >> reader [
	^ [ value first + (next ifNil: [ 0 ] ifNotNil: [ next reader value ]) ]
]

size := 400.
cells := (1 to: size) collect: [ :each | Cell new value: { each } next: (Cell new value: { 0 } next: nil) ].
readers := cells collect: [ :each | each reader ].
generator := Generator on: [ :out | 1 to: 10000 do: [ :each | out yield: { each } ] ].
drawn := 0.
1 to: 12 do: [ :round |
	1 to: 800 do: [ :step | | here there moved |
		here := step * 7 \\ size + 1.
		there := step * 31 + round \\ size + 1.
		moved := cells at: here.
		cells at: here put: (cells at: there); at: there put: moved.
		litter := Array new: 60.
		drawn := drawn + generator next first ].
	(cells at: round) become: (cells at: size - round).
	round \\ 4 = 0 ifTrue: [ Cell addInstVarNamed: 'extra' , round printString ] ].
(cells inject: 0 into: [ :sum :each | sum + each reader value ]) printNl. "=> 80200"
(readers inject: 0 into: [ :sum :each | sum + each value ]) printNl. "=> 80200"
drawn printNl. "=> 46084800"
