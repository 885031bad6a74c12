"Wherever a process is stopped, each cleanup that it owes is run once, to its end."
"options: --cores 2"
Class { #name : 'Ledger', #superclass : 'Object', #instVars : [ 'open', 'turns', 'lock' ] }
Ledger >> initialize [ open := turns := 0. lock := Mutex new ]
Ledger >> owe: aBlock [
	| isOwed |
	isOwed := false.
	^ [ open := open + 1. isOwed := true. aBlock value ] ensure: [ isOwed ifTrue: [ self yourself. open := open - 1 ] ]
]
Ledger >> leave [ self owe: [ lock critical: [ self owe: [ ^ self ] ] ] ]
Ledger >> leaveCleanup [ self owe: [ [ ^ self ] valueUninterruptably ] ]
Ledger >> work [
	[ self owe: [ ]; leave; leaveCleanup. [ self owe: [ Error signal ] ] on: Error do: [ ]. turns := turns + 1 ] repeat
]
Ledger >> isSettled [ ^ open = 0 and: [ lock isOwned not ] ]
Ledger >> hasBegun [ ^ turns > 0 ]

((1 to: 150) count: [ :each |
	| ledger process |
	ledger := Ledger new.
	process := [ ledger work ] fork.
	[ ledger hasBegun ] whileFalse: [ (Delay forMicroseconds: 20) wait ].
	process terminate.
	ledger isSettled ]) printNl. "=> 150"

((1 to: 50) count: [ :each |
	| ledger |
	ledger := Ledger new.
	[ ledger work ] valueWithin: (each + 100) microSeconds onTimeout: [ ledger isSettled ] ]) printNl. "=> 50"
