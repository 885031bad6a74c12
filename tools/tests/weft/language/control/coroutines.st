main := Coroutine current.
(Coroutine start: [ :parent | { parent == main. Coroutine current == main. Coroutine current parent == main } ]) printNl. "=> #(true false true)"
(main value: 1) printNl. "=> 1"

"Any coroutine may pass control to any other."
relay := [ :next | Coroutine start: [ :parent | | n | n := parent value: Coroutine current. [ n := next value: n * 2 + 1 ] repeat ] ].
chain := relay value: (relay value: (relay value: main)).
{ chain value: 0. chain value: 1 } printNl. "=> #(7 15)"

"One that finishes returns to its parent, whoever ran it last."
child := Coroutine start: [ :parent | (parent value: Coroutine current) + 1 ].
(Coroutine start: [ :parent | child value: 1. #unreached ]) printNl. "=> 2"
child isFinished printNl. "=> true"
([ child value: 1 ] on: Error do: [ :e | e messageText ]) displayNl. "=> This coroutine has finished"

"Each has its own handlers and cleanups, which a switch leaves alone."
log := OrderedCollection new.
child := Coroutine start: [ :parent |
	[ [ 1 / (parent value: Coroutine current) ] ensure: [ log add: #cleaned ] ] on: ZeroDivide do: [ #child ] ].
log add: ([ 1 / 0 ] on: ZeroDivide do: [ #parent ]).
log add: ([ child value: 0 ] on: ZeroDivide do: [ #parent ]).
log asArray printNl. "=> #(#parent #cleaned #child)"

"A deep one survives collections, among more than there are stacks."
Integer >> sink: aBlock [ ^ self = 0 ifTrue: aBlock ifFalse: [ (self - 1 sink: aBlock) + 1 ] ]
sleeper := [ :depth | Coroutine start: [ :parent | depth sink: [ parent value: Coroutine current ] ] ].
all := { sleeper value: 5000 } , ((1 to: 2000) collect: [ :each | sleeper value: 2 ]).
Smalltalk garbageCollect.
(all sum: [ :each | each value: 1 ]) printNl. "=> 11001"

"An abandoned one is collected, with what it holds."
Object >> abandonInto: weak [ Coroutine start: [ :parent | | held | held := Object new. weak at: 1 put: Coroutine current; at: 2 put: held. parent value: nil. held ] ]
weak := WeakArray new: 2.
nil abandonInto: weak.
Smalltalk garbageCollect.
{ weak at: 1. weak at: 2 } printNl. "=> #(nil nil)"

"One that runs cannot be entered by another process."
([ [ main value: 1 ] on: Error do: [ :e | e messageText ] ] future value) displayNl. "=> This coroutine is running in another process"

"An unhandled error ends the process, and unwinds the parents too."
[ Coroutine start: [ :parent | [ Error signal: 'in a coroutine' ] ensure: [ #child printNl ] ] ] ensure: [ #parent printNl ].
"=> #child"
"=> #parent"
"stderr: Error: in a coroutine"
"exit: 1"
