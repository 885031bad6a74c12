"Each turn of an inlined loop has variables of its own."
blocks := Array new: 3.
1 to: 3 do: [ :i | blocks at: i put: [ i ] ].
(blocks collect: [ :each | each value ]) printNl. "=> #(1 2 3)"
1 to: 3 do: [ :i | | t | t := i. blocks at: i put: [ t := t * 10 ] ].
(blocks collect: [ :each | each value; value ]) printNl. "=> #(100 200 300)"

"A returned block keeps its variables."
Object >> counter [ | n | n := 0. ^ [ n := n + 1 ] ]
a := nil counter. b := nil counter.
a value; value.
{ a value. b value } printNl. "=> #(3 1)"

"A block that is stored in the heap still shares with its home."
Object >> leakInto: box [ | n | n := 1. box at: 1 put: [ n := n * 10 ]. n := n + 1. box first value. ^ n ]
box := Array new: 1.
{ nil leakInto: box. box first value } printNl. "=> #(20 200)"

"It is the same block before and after it moves there."
Object >> keep: aBlock in: box [ box at: 1 put: aBlock. ^ box first == aBlock ]
(nil keep: [ box ] in: box) printNl. "=> true"

adder := [ :x | [ :y | [ :z | x + y + z ] ] ].
(((adder value: 1) value: 20) value: 300) printNl. "=> 321"
factorial := [ :k | k < 2 ifTrue: [ 1 ] ifFalse: [ k * (factorial value: k - 1) ] ].
(factorial value: 10) printNl. "=> 3628800"
