"Processes use objects while others change their class's shape, slots and methods, and even their class."
"unstressed: collect"
Class { #name : 'Cell', #superclass : 'Object', #instVars : [ 'left', 'right' ] }
Class { #name : 'Relay', #superclass : 'Object' }
Cell >> initialize [ left := 1. right := 2 ]
Cell >> sum [ ^ #( 1 2 ) inject: 0 into: [ :total :each | total + (each = 1 ifTrue: [ left ] ifFalse: [ right ]) ] ]
Cell >> three [ ^ 3 ]
Relay >> run: selector with: arguments in: receiver [ ^ 3 ]

cell := Cell new.
isOver := false.
readers := (1 to: 2) collect: [ :each |
	[ | answers |
	answers := Set new.
	[ answers add: cell sum; add: cell three; add: Cell new sum. isOver ] whileFalse.
	answers asArray ] future ].
three := Cell >> #three.
#( 'right left' 'a left b right' 'left right' ) do: [ :names |
	Cell instanceVariableNames: names.
	Cell methodDict at: #three put: Relay new.
	Cell newAnonymousSubclass adoptInstance: cell.
	Cell addSlot: (#twice => ComputedSlot with: [ 2 ]).
	Cell methodDict at: #three put: three.
	Cell adoptInstance: cell ].
isOver := true.
(readers collect: [ :each | each value ]) printNl. "=> #(#(3) #(3))"
