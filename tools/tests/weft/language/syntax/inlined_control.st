"Conditionals and loops compile to jumps, and must answer what the messages would."
{ false ifTrue: [ 1 ]. true ifFalse: [ 1 ] ifTrue: [ 2 ]. true and: [ 3 ]. true or: [ 4 ] } printNl. "=> #(nil 2 3 true)"
{ nil ifNil: [ 1 ]. 2 ifNil: [ 1 ]. nil ifNotNil: [ 3 ]. 4 ifNil: [ 0 ] ifNotNil: [ :n | n + 1 ] } printNl. "=> #(1 2 nil 5)"

seen := OrderedCollection new.
10 to: 1 by: -4 do: [ :i | seen add: i ].
1 to: 0 do: [ :i | seen add: #never ].
0.5 to: 2 do: [ :i | seen add: i ].
2 timesRepeat: [ seen add: #again ].
seen asArray printNl. "=> #(10 6 2 0.5 1.5 #again #again)"

"The limit is read once."
limit := 3. turns := 0.
1 to: limit do: [ :i | limit := 10. turns := turns + 1 ].
turns printNl. "=> 3"

"A temporary of a loop's body starts as nil on every turn."
seen := OrderedCollection new.
1 to: 2 do: [ :i | | t | seen add: t. t := i ].
seen asArray printNl. "=> #(nil nil)"

"The counter may leave the SmallIntegers."
turns := 0.
SmallInteger maxVal - 1 to: SmallInteger maxVal + 1 do: [ :i | turns := turns + 1 ].
turns printNl. "=> 3"

"With blocks in variables, the messages are really sent."
n := 0. test := [ n < 3 ]. step := [ n := n + 1 ].
test whileTrue: step.
(true ifTrue: step) printNl. "=> 4"
