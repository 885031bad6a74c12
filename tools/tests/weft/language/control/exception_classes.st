Class { #name : 'Question', #superclass : 'Notification' }
Question >> defaultAction [ ^ 42 ]
Class { #name : 'Mended', #superclass : 'Error' }
Mended >> isResumable [ ^ true ]
Mended >> defaultAction [ self resume: #mended ]

"With no handler, signal answers what the default action does."
{ Notification signal. Question signal. Mended signal } printNl. "=> #(nil 42 #mended)"
([ Question signal + 1 ] on: Question do: [ :e | e pass ]) printNl. "=> 43"

"An error that no handler takes becomes an UnhandledError."
([ 1 / 0 ] on: UnhandledError do: [ :e | e exception class ]) printNl. "=> ZeroDivide"
([ Warning signal + 1 ] on: UnhandledError do: [ :e | e resume: 1 ]) printNl. "=> 2"
([ [ self halt ] on: Error do: [ #error ] ] on: Halt do: [ #halt ]) printNl. "=> #halt"

caught := [ :block | block on: Exception do: [ :e | e ] ].
(caught value: [ Error signal: 'oh' ]) printNl. "=> Error: oh"
(caught value: [ 7 error: 'oh' ]) signaler printNl. "=> 7"
(caught value: [ 7 / 0 ]) dividend printNl. "=> 7"
error := caught value: [ 3 zork: 4 ].
{ error class. error receiver. error message selector. error message arguments } printNl. "=> {MessageNotUnderstood. 3. #zork:. #(4)}"
error := caught value: [ #(1 2) at: 3 ].
{ error class. error subscript } printNl. "=> {SubscriptOutOfBounds. 3}"
(caught value: [ [ :a | a ] value ]) class printNl. "=> ArgumentsCountMismatch"
(caught value: [ nil whileTrue: [ ] ]) class printNl. "=> MessageNotUnderstood"
(caught value: [ [ 3 ] whileTrue: [ ] ]) class printNl. "=> NonBooleanReceiver"
([ 3 ifTrue: [ #yes ] ifFalse: [ #no ] ] on: NonBooleanReceiver do: [ :e | e resume: e object > 5 ]) printNl. "=> #no"

"Resuming a return to a dead home ends the block."
Object >> orphan: log [ ^ [ :go | go ifTrue: [ ^ 1 ]. log add: #past ] ]
log := OrderedCollection new.
([ (nil orphan: log) value: true ] on: BlockCannotReturn do: [ :e | e resume: e result + 1 ]) printNl. "=> 2"
log size printNl. "=> 0"

"Such a return runs no cleanup before it is refused."
[ [ (nil orphan: log) value: true ] ensure: [ log add: #cleanup ] ] on: BlockCannotReturn do: [ log add: #refused ].
log asArray printNl. "=> #(#refused #cleanup)"

"A home in another process or coroutine cannot be returned from."
Object >> viaProcess [ ^ [ [ ^ 1 ] value ] future value ]
Object >> viaCoroutine [ ^ Coroutine start: [ :parent | [ ^ 1 ] on: BlockCannotReturn do: [ #refused ] ] ]
(caught value: [ nil viaProcess ]) class printNl. "=> BlockCannotReturn"
nil viaCoroutine printNl. "=> #refused"
