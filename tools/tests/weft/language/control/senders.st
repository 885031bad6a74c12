"Contexts that are given other senders."

Object >> skipCaller [ thisContext swapSender: thisContext sender sender. ^ #inner ]
Object >> middle [ self skipCaller. ^ #middle ]
((1 to: 200) collect: [ :each | nil middle ] as: Set) printNl. "=> a Set(#inner)"

"A piece of the stack, kept as the variables of its Contexts and joined to whoever runs it."
Class { #name : 'Piece', #superclass : 'Object', #instVars : [ 'contexts', 'states' ] }
Piece class >> upTo: last do: aBlock [ ^ aBlock value: (self new keep: thisContext sender upTo: last) ]
Piece >> keep: first upTo: last [
	contexts := first stack copyUpTo: last.
	states := contexts collect: [ :each | (1 to: Context instSize) collect: [ :index | each instVarAt: index ] ]
]
Piece >> value: anObject [
	contexts with: states do: [ :each :state | state withIndexDo: [ :it :index | each instVarAt: index put: it ] ].
	contexts last swapSender: thisContext sender.
	(contexts first hasSender: thisContext sender) ifFalse: [ ^ #detached ].
	thisContext swapSender: contexts first.
	^ anObject
]
Object >> keepIn: box logging: log [
	| here |
	here := thisContext.
	^ [ [ 10 * (Piece upTo: here do: [ :piece | box add: piece. 1 ]) ] ensure: [ log add: #cleaned ] ] value + 1000
]
box := OrderedCollection new.
log := OrderedCollection new.
(nil keepIn: box logging: log) printNl. "=> 1010"
((1 to: 100) inject: 0 into: [ :sum :each | sum + (box first value: each) ]) printNl. "=> 50500"
log size printNl. "=> 101"
([ box first value: nil ] on: MessageNotUnderstood do: [ :error | #handled ]) printNl. "=> #handled"

"Each cleanup runs once, and the activations go on without it."
Object >> unwinding: log [
	| here |
	here := thisContext.
	[ [ thisContext unwindTo: here. log add: #after ] ensure: [ log add: #inner ] ] ifCurtailed: [ log add: #outer ].
	^ log asArray
]
(nil unwinding: OrderedCollection new) printNl. "=> #(#inner #outer #after)"

Object >> cutTo: aContext [ | skipped | skipped := thisContext sender. thisContext terminateTo: aContext. ^ skipped isDead ]
Object >> cutting [ | here | here := thisContext. ^ [ self cutTo: here. #kept ] ensure: [ #cleaned printNl ] ]
nil cutting printNl. "=> true"

Object >> returned [ ^ thisContext ]
Object >> loop [ thisContext sender swapSender: thisContext ]
([ thisContext swapSender: nil returned ] on: Error do: [ :error | error messageText ]) displayNl.
"=> A Context that has returned cannot be a sender"
([ nil loop ] on: Error do: [ :error | error messageText ]) displayNl. "=> A Context cannot wait for itself"

"With no sender, a return ends the process."
process := [ thisContext swapSender: nil ] fork.
[ process isTerminated ] whileFalse: [ Processor yield ].
#ended printNl. "=> #ended"
