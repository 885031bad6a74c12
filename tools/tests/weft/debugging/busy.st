"Works until it has been stopped many times. Every round must give the same answers."
Integer >> fib [ self < 2 ifTrue: [ ^ self ]. ^ (self - 1) fib + (self - 2) fib ]
Object >> firstOver: limit log: log [ [ 1 to: 100 do: [ :i | i * i > limit ifTrue: [ ^ i ] ] ] ensure: [ log add: limit ] ]
Object >> round [
	| log numbers |
	log := OrderedCollection new.
	numbers := Generator on: [ :out | 1 to: 50 do: [ :i | out yield: i * 0.5 ] ].
	^ { 15 fib.
		(1 to: 50) inject: 0 into: [ :sum :each | sum + (self firstOver: each log: log) + numbers next ].
		log size.
		(1 to: 20) sum: [ :each | [ each zork + 1 ] on: MessageNotUnderstood do: [ :error | error resume: each ] ] } ]
answers := Set new.
[ answers add: nil round. (Smalltalk at: #Interruptions ifAbsent: [ 300 ]) < 300 ] whileTrue.
answers asArray printNl
