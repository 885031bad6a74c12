logging := [ :block | | log | log := OrderedCollection new. log add: (block value: log). log asArray printNl ].

logging value: [ :log | [ 1 ] ensure: [ log add: #ensured ] ]. "=> #(#ensured 1)"
logging value: [ :log | [ 1 ] ifCurtailed: [ log add: #curtailed ] ]. "=> #(1)"
logging value: [ :log | [ [ 1 / 0 ] ifCurtailed: [ log add: #curtailed ] ] on: Error do: [ 2 ] ]. "=> #(#curtailed 2)"

Object >> nested: log [ [ [ [ ^ 0 ] ensure: [ log add: 1 ] ] ifCurtailed: [ log add: 2 ] ] ensure: [ log add: 3 ] ]
logging value: [ :log | nil nested: log ]. "=> #(1 2 3 0)"

"A return from a cleanup wins, and the outer cleanups still run."
Object >> overruled: log [ [ [ ^ #body ] ensure: [ ^ #cleanup ] ] ensure: [ log add: #outer ] ]
logging value: [ :log | nil overruled: log ]. "=> #(#outer #cleanup)"

"A cleanup that fails is not run again."
logging value: [ :log | [ [ 1 ] ensure: [ log add: #once. 1 / 0 ] ] on: Error do: [ 2 ] ]. "=> #(#once 2)"
logging value: [ :log | [ [ Error signal ] ensure: [ log add: #once. 1 / 0 ] ] on: Error do: [ :e | e class name ] ]. "=> #(#once #ZeroDivide)"

"A cleanup sees the handlers around it, and not those inside its block."
logging value: [ :log |
	[ [ [ [ Error signal ] on: Warning do: [ :w | w resume: #inside ] ] ensure: [ log add: Warning signal ] ]
		on: Warning do: [ :w | w resume: #around ] ] on: Error do: [ 0 ] ]. "=> #(#around 0)"

"A return that crosses no cleanup runs none."
Object >> firstEven: numbers [ numbers do: [ :each | each even ifTrue: [ ^ each ] ] ]
logging value: [ :log | [ log add: (nil firstEven: #(1 2 3)) ] ensure: [ log add: #after ] ]. "=> #(2 #after 2)"

"Thousands of cleanups run in order, across spills."
Integer >> guard: log then: aBlock [ self = 0 ifTrue: aBlock. [ self - 1 guard: log then: aBlock ] ensure: [ log add: self ] ]
Object >> escape: log [ 2000 guard: log then: [ ^ log ] ]
((nil escape: OrderedCollection new) asArray = (1 to: 2000) asArray) printNl. "=> true"

"An unhandled error is reported, and then the cleanups run."
[ Error signal: 'the end' ] ensure: [ #cleaned printNl ]. "=> #cleaned"
"stderr: Error: the end"
"exit: 1"
