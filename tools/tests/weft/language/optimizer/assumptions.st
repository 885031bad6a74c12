"Each loop runs long enough to be compiled, and then breaks what the compiler may have assumed."

"An inlined method is redefined under the running loop."
Object >> step [ ^ 1 ]
Object >> spin [
	| sum |
	sum := 0.
	1 to: 400000 do: [ :i |
		i = 300001 ifTrue: [ Object compile: 'step ^ 2' ].
		sum := sum + self step ].
	^ sum ]
nil spin printNl. "=> 500000"

"A sum changes type, or outgrows its own."
Object >> add: a to: b [ ^ a + b ]
Object >> sumEndingIn: last [
	| sum |
	sum := 0.
	1 to: 300000 do: [ :i | sum := self add: sum to: (i = 300000 ifTrue: [ last ] ifFalse: [ 1 ]) ].
	^ sum ]
(nil sumEndingIn: 0.5) printNl. "=> 299999.5"
(nil sumEndingIn: SmallInteger maxVal) printNl. "=> 1152921504607146974"

"A global changes."
Object >> sumOfGlobal [
	| sum |
	sum := 0.
	Smalltalk at: #Stride put: 1.
	1 to: 300000 do: [ :i |
		i = 300000 ifTrue: [ Smalltalk at: #Stride put: 1000 ].
		sum := sum + Stride ].
	^ sum ]
nil sumOfGlobal printNl. "=> 300999"

"Inlined activations are all there when they are asked for."
Object >> third: i [ ^ i = 300000 ifTrue: [ { thisContext sender selector. thisContext sender sender selector } ] ]
Object >> second: i [ ^ self third: i ]
Object >> first: i [ ^ self second: i ]
1 to: 300000 do: [ :i | callers := nil first: i ].
callers printNl. "=> #(#second: #first:)"
