Integer >> describe: other [
	| sum |
	sum := self + other.
	^ { thisContext receiver. thisContext selector. thisContext arguments. thisContext tempNames asArray. thisContext tempNamed: 'sum'. thisContext line }
]
(3 describe: 4) printNl. "=> #(3 #describe: #(4) #(#other #sum) 7 4)"

Object >> here [ ^ thisContext ]
Object >> caller [ ^ thisContext sender ]
Object >> isOneObject [ ^ thisContext == self caller and: [ thisContext == thisContext ] ]
Object >> callingSource [ | context | context := thisContext sender. ^ context sourceCode copyFrom: context sourceRange first to: context sourceRange last ]
Object >> quoted [ ^ 3 callingSource ]
{ nil here method == (Object >> #here). nil here isDead. thisContext isDead. nil isOneObject } printNl. "=> #(true true false true)"
(nil quoted endsWith: 'callingSource') printNl. "=> true"

Object >> fromBlock [ | mine | mine := thisContext. ^ [ :x | { thisContext isBlockContext. thisContext home == mine. thisContext arguments. thisContext selector } ] value: 1 ]
nil fromBlock printNl. "=> #(true true #(1) #fromBlock)"

"A sender's variables can be read and written, be they plain or shared, and however hot the code is."
Object >> bump: name [ | sender | sender := thisContext sender. sender tempNamed: name put: (sender tempNamed: name) + 1000000 ]
Object >> plain [ | sum | sum := 0. 1 to: 3000 do: [ :i | sum := sum + 1. i = 2990 ifTrue: [ self bump: 'sum' ] ]. ^ sum ]
Object >> shared [ | sum | sum := 0. (1 to: 3000) do: [ :i | sum := sum + 1. i = 2990 ifTrue: [ self bump: 'sum' ] ]. ^ sum ]
Object >> float [ | sum | sum := 0.5. 1 to: 3000 do: [ :i | sum := sum + 1.0. i = 2990 ifTrue: [ self bump: 'sum' ] ]. ^ sum ]
{ nil plain. nil shared. nil float } printNl. "=> #(1003000 1003000 1003000.5)"
([ nil here tempNamed: 'absent' ] on: Error do: [ #absent ]) printNl. "=> #absent"

"A variable that the code never reads again is still there."
Object >> peek: name [ ^ thisContext sender tempNamed: name ]
Integer >> unread [ | double | double := self * 2. ^ self = 3000 ifTrue: [ self peek: 'double' ] ifFalse: [ 0 ] ]
((1 to: 3000) sum: [ :each | each unread ]) printNl. "=> 6000"

"return: and restart run the cleanups that they cross."
Object >> leave: log [ | mine | mine := thisContext. [ mine return: #left ] ensure: [ log add: #cleaned ]. ^ #stayed ]
log := OrderedCollection new.
{ nil leave: log. log asArray } printNl. "=> #(#left #(#cleaned))"
Object >> rerun: log [
	| mine fresh |
	mine := thisContext.
	log add: fresh.
	fresh := 1.
	log size < 3 ifTrue: [ [ mine restart ] ensure: [ log add: #cleaned ] ].
	^ log asArray
]
(nil rerun: OrderedCollection new) printNl. "=> #(nil #cleaned nil)"
count := 0.
([ :x | (count := count + x) < 6 ifTrue: [ thisContext restart ]. count ] value: 2) printNl. "=> 6"
([ nil here return: 1 ] on: BlockCannotReturn do: [ #dead ]) printNl. "=> #dead"
([ nil here restart ] on: BlockCannotReturn do: [ #dead ]) printNl. "=> #dead"

"Inlined and spilled activations are all in the chain."
Integer >> sink [ ^ self = 0 ifTrue: [ thisContext stack count: [ :each | each selector == #sink ] ] ifFalse: [ (self - 1) sink ] ]
{ 3000 sink. 3000 sink } printNl. "=> #(3001 3001)"
