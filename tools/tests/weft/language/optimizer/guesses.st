"What the optimiser takes a short cut for gives the same answers as the long way."

Class { #name : 'Guesser', #superclass : 'Object', #instVars : [ 'kept' ] }
Guesser >> isWhole: anObject [ ^ anObject isInteger ]
Guesser >> escapeWith: n [
	^ 1 + (Continuation currentDo: [ :exit |
		n \\ 3 = 0 ifTrue: [ exit value: 10 ].
		n = 1999 ifTrue: [ kept := exit ].
		20 ])
]
Guesser >> kept [ ^ kept ]
Guesser >> even: n [ <tailCalls> ^ n = 0 ifTrue: [ self senderName ] ifFalse: [ self odd: n - 1 with: 0 ] ]
Guesser >> odd: n with: spare [ <tailCalls> ^ self even: n ]
Guesser >> senderName [ ^ thisContext sender selector ]
Guesser >> viaTailCalls: n [ ^ (self even: n) yourself ]
Guesser >> successorOf: n [ ^ n > 0 ifTrue: [ n + 1 ] ifFalse: [ n - 1 ] ]
Guesser >> depth: n [ ^ n = 0 ifTrue: [ 0 ] ifFalse: [ (self depth: n - 1) + 1 ] ]

guesser := Guesser new.
"A site with several classes meets a boxed Float."
samples := { 1. 1.5. 1.0e100. 'a'. 1 / 2 }.
((1 to: 2000) count: [ :n | guesser isWhole: (samples atWrap: n) ]) printNl. "=> 400"

"A continuation that usually only escapes is captured when it is kept."
((1 to: 2000) sum: [ :n | guesser escapeWith: n ]) printNl. "=> 35340"
guesser kept context selector printNl. "=> #escapeWith:"

"Inlined tail sends leave no activations behind."
((1 to: 1000) collect: [ :n | guesser viaTailCalls: n \\ 7 ]) asSet asArray printNl. "=> #(#viaTailCalls:)"

"A range on one side does not excuse the check on the other."
1 to: 2000 do: [ :n | guesser successorOf: n - 1000 ].
(guesser successorOf: SmallInteger maxVal) printNl. "=> 1152921504606846976"
(guesser successorOf: SmallInteger minVal) printNl. "=> -1152921504606846977"

"Recursion that calls itself directly still sees a redefinition."
1 to: 200 do: [ :n | guesser depth: 20 ].
Guesser compile: 'depth: n ^ n = 0 ifTrue: [ 0 ] ifFalse: [ (self depth: n - 1) + 2 ]'.
(guesser depth: 20) printNl. "=> 40"
