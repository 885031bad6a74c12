"Going on with a continuation restores the activations, but not the variables that they share with blocks."
Object >> reenter: box [
	| plain shared |
	plain := shared := 0.
	[ shared := shared + 0 ] value.
	Continuation currentDo: [ :k | box at: 1 put: k ].
	plain := plain + 1.
	shared := shared + 1.
	shared < 3 ifTrue: [ box first value: nil ].
	^ { plain. shared }
]
(nil reenter: (Array new: 1)) printNl. "=> #(1 3)"

"The jump runs no cleanup, and a block that is entered again cleans up again."
log := OrderedCollection new.
Continuation currentDo: [ :k | [ k value: 1 ] ensure: [ log add: #skipped ] ].
box := Array new: 1.
[ Continuation currentDo: [ :k | box at: 1 put: k ] ] ensure: [ log add: #cleaned ].
log size < 2 ifTrue: [ box first value: nil ].
log asArray printNl. "=> #(#cleaned #cleaned)"

"Handlers come back with the frames, and those of the jumper are gone."
answer := [ 6 / (Continuation currentDo: [ :k | box at: 1 put: k. 2 ]) ] on: ZeroDivide do: [ #captured ].
answer printNl. "=> 3"
"=> #captured"
answer = 3 ifTrue: [ [ box first value: 0 ] on: ZeroDivide do: [ #jumper printNl ] ].

"A handler can be entered again, and resume again."
log := OrderedCollection new.
log add: ([ Warning signal * 10 ] on: Warning do: [ :w | w resume: (Continuation currentDo: [ :k | box at: 1 put: k. 1 ]) ]).
log size < 3 ifTrue: [ box first value: log size + 1 ].
log asArray printNl. "=> #(10 20 30)"

"A home that has returned can be returned from again."
Object >> find: box [ #(1) do: [ :each | ^ Continuation currentDo: [ :k | box at: 1 put: k. each ] ]. ^ #missed ]
log := OrderedCollection new.
log add: (nil find: box).
log size < 3 ifTrue: [ box first value: log size + 1 ].
log asArray printNl. "=> #(1 2 3)"

"Deep continuations share their frames, which a return does not change."
Integer >> sink: box [ ^ self = 0 ifTrue: [ Continuation currentDo: [ :k | box at: 1 put: k. 0 ] ] ifFalse: [ self + (self - 1 sink: box) ] ]
log := OrderedCollection new.
log add: (3000 sink: box).
log size < 3 ifTrue: [ Smalltalk garbageCollect. box first value: log size ].
log asArray printNl. "=> #(4501500 4501501 4501502)"

"Backtracking."
Class { #name : 'Chooser', #superclass : 'Object', #instVars : [ 'pending' ] }
Chooser >> from: options [
	^ Continuation currentDo: [ :k | options reverseDo: [ :each | pending addLast: k -> each ]. self fail ]
]
Chooser >> fail [ | next | next := pending removeLast. next key value: next value ]
Chooser >> triple [
	| a b c |
	pending := OrderedCollection new.
	a := self from: (5 to: 13).
	b := self from: (a to: 13).
	c := self from: (b to: 13).
	a squared + b squared = c squared ifFalse: [ self fail ].
	^ { a. b. c }
]
Chooser new triple printNl. "=> #(5 12 13)"

"Several processes may go on with one continuation."
results := SharedQueue new.
[ results nextPut: (Continuation currentDo: [ :k | box at: 1 put: k. 0 ]) + 1 ] forkAndWait.
#(10 20) do: [ :each | [ box first value: each ] fork ].
((1 to: 3) collect: [ :each | results next ]) sorted printNl. "=> #(1 11 21)"

([ Continuation new value: 1 ] on: Error do: [ :e | e messageText ]) displayNl. "=> This continuation was never captured"
