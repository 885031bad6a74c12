Object >> leave: log [ [ ^ 1 ] ensure: [ log at: 1 put: #ran ] ]
log := Array new: 1.
{ nil leave: log. log first } printNl. "=> #(1 #ran)"

"The handler runs before the unwinding."
log := OrderedCollection new.
[ [ 1 / 0 ] ensure: [ log add: #cleanup ] ] on: ZeroDivide do: [ :error | log add: #handler ].
log asArray printNl. "=> #(#handler #cleanup)"

Object >> thirdTry [ | n | n := 0. [ (n := n + 1) < 3 ifTrue: [ Error signal ]. ^ n ] on: Error do: [ :error | error retry ] ]
nil thirdTry printNl. "=> 3"

"A handler's return wins over the return that started the cleanup."
Object >> overtaken [ [ [ ^ #early ] ensure: [ 1 / 0 ] ] on: ZeroDivide do: [ :error | ^ #caught ] ]
nil overtaken printNl. "=> #caught"

"outer comes back, and pass does not."
([ [ Warning signal ] on: Warning do: [ :w | w outer + 1 ] ] on: Warning do: [ :w | w resume: 1 ]) printNl. "=> 2"
([ [ Warning signal + 10 ] on: Warning do: [ :w | w pass. 0 ] ] on: Warning do: [ :w | w resume: 1 ]) printNl. "=> 11"

([ 3 zork + 1 ] on: MessageNotUnderstood do: [ :error | error resume: 9 ]) printNl. "=> 10"
([ 3 ifTrue: [ 1 ] ] on: Error do: [ :error | #notBoolean ]) printNl. "=> #notBoolean"
([ NeverDefined ] on: Error do: [ :error | #undefined ]) printNl. "=> #undefined"

Object >> orphan [ ^ [ ^ 0 ] ]
([ nil orphan value ] on: BlockCannotReturn do: [ :error | #refused ]) printNl. "=> #refused"
