"Runs every kind of threaded word, with every kind of operand, 100,000 times, and prints how many statements that took."

Class { #name : 'Words', #superclass : 'Object', #instVars : [ 'field', 'other' ], #classVars : [ 'Shared' ] }
Words >> field [ ^ field ]
Words >> field: value [ field := value ]
Words >> one [ ^ 1 ]
Words >> same [ ^ self ]
Words >> with: a [ ^ a ]
Words >> with: a with: b [ ^ b ]
Words >> with: a with: b with: c [ | d e f | ^ c ]
Words >> early [ #(1) do: [ :each | ^ each ]. ^ 0 ]
Words >> guarded [ ^ [ ^ 1 ] ensure: [ ] ]
Words >> down: n [ <tailCalls> ^ n = 0 ifTrue: [ 0 ] ifFalse: [ self down: n - 1 ] ]
Words >> yourself [ ^ super yourself ]
Words >> doesNotUnderstand: aMessage [ ^ 0 ]

operands := #('local' 'field' '3' '(self with: local)').
expressions := OrderedCollection new.
conditions := OrderedCollection withAll: #('flag' 'self same == self' 'true & flag').
operands do: [ :a |
	conditions add: a , ' isNil'; add: a , ' notNil'.
	expressions add: a; add: a , ' ifNil: [ 0 ]'; add: a , ' ifNotNil: [ 0 ]'; add: 'array at: 1 put: ' , a.
	operands do: [ :b |
		expressions add: 'self with: ' , a , ' with: ' , b; add: '{ ' , a , '. ' , b , ' }'; add: 'pair value: ' , a , ' value: ' , b.
		#('+' '-' '*' '/' '\\' '//' 'bitAnd:' 'bitOr:' 'max:') do: [ :op | expressions add: a , ' ' , op , ' ' , b ].
		#('+' '-') do: [ :op | expressions add: '(' , a , ' ' , op , ' ' , b , ') abs'; add: '[ ' , a , ' ' , op , ' ' , b , ' ] value' ].
		#('<' '>' '<=' '>=' '=' '~=' '==' '~~') do: [ :op | conditions add: a , ' ' , op , ' ' , b ] ] ].
#('array' 'other' '(self with: array)') do: [ :a |
	expressions add: a , ' size'.
	operands do: [ :b | expressions add: a , ' at: ' , b ] ].
expressions addAll: conditions; addAll: #('self field' 'self field: 3' 'self one' 'self early' 'self guarded' 'self down: 2' 'self yourself'
	'self zork' 'self with: 1 with: 2 with: 3' 'self same; same' 'Shared := local' 'Shared' 'field := local' 'field := 3' '[ counter := local ] value'
	'counter' 'thisContext' 'Object new' 'Array new: 2' '1.5 * 2.5' '1.0e300 * local' 'local asFloat sqrt truncated' '''ab'' at: 1' 'self class'
	'self identityHash' 'self perform: #one' '''a'' , ''b''' '[ Error signal ] on: Error do: [ 0 ]' 'Continuation currentDo: [ :k | k value: 1 ]').
statements := expressions flatCollect: [ :each | { each. 'result := ' , each } ].
conditions do: [ :each | statements add: each , ' ifTrue: [ result := 1 ]'; add: each , ' ifFalse: [ result := 2 ]' ].

1 to: statements size by: 100 do: [ :first |
	Words compile: 'run | local flag array pair result counter |
		local := field := 3. flag := true. other := array := Array new: 3. pair := [ :a :b | a ].
		1 to: 100000 do: [ :turn | ' , ((statements copyFrom: first to: (first + 99 min: statements size)) joinUsing: '. ') , ' ]'.
	Words new run ].
statements size printNl
