"options: --cores 4"
queue := SharedQueue new.
{ queue nextOrNil. queue peek. queue isEmpty } printNl. "=> #(nil nil true)"
queue nextPutAll: #(1 nil 2 3 4).
{ queue size. queue peek. queue next. queue next. queue nextOrNilSuchThat: #odd. queue next. queue flush; size } printNl. "=> #(5 1 1 nil 3 2 0)"

"Every item reaches one taker, and each producer's come in order."
takers := (1 to: 3) collect: [ :each | [ (1 to: 400) collect: [ :turn | queue next ] ] future ].
0 to: 2 do: [ :producer | [ 1 to: 400 do: [ :each | queue nextPut: producer * 400 + each ] ] fork ].
taken := takers collect: #value.
(taken flattened sorted = (1 to: 1200) asArray) printNl. "=> true"
(taken allSatisfy: [ :items | (items select: [ :each | each <= 400 ]) isSorted ]) printNl. "=> true"

"Killing a taker loses no item."
taker := [ queue next ] fork.
[ taker isWaiting ] whileFalse: [ Processor yield ].
taker terminate.
(queue nextPut: #kept; next) printNl. "=> #kept"
