"The ways in which a handler may end."
([ Error signal. 1 ] on: Error do: [ :e | 2 ]) printNl. "=> 2"
([ Error signal. 1 ] on: Error do: [ 2 ]) printNl. "=> 2"
([ Error signal. 1 ] on: Error do: [ :e | e return: 2. 3 ]) printNl. "=> 2"
([ Error signal. 1 ] on: Error do: [ :e | e return. 3 ]) printNl. "=> nil"
([ { Warning signal } ] on: Warning do: [ :e | e resume. 3 ]) printNl. "=> #(nil)"
([ (1 / 0) + 1 ] on: ZeroDivide do: [ :e | e resume: 5 ]) printNl. "=> 6"
([ [ Error signal ] on: Error do: [ :e | e resume: 1 ] ] on: IllegalResumeAttempt do: [ #refused ]) printNl. "=> #refused"
([ 1 / 0 ] on: ZeroDivide do: [ :e | e retryUsing: [ #other ] ]) printNl. "=> #other"

"The handler guards the new block too."
tries := 0.
([ 1 / 0 ] on: ZeroDivide do: [ :e | (tries := tries + 1) < 3 ifTrue: [ e retryUsing: [ 2 / 0 ] ]. tries ]) printNl. "=> 3"

"retry unwinds first."
log := OrderedCollection new.
[ [ log add: #try. log size < 4 ifTrue: [ Error signal ] ] ensure: [ log add: #clean ] ] on: Error do: [ :e | e retry ].
log asArray printNl. "=> #(#try #clean #try #clean #try #clean)"

"resume unwinds only the handler."
log := OrderedCollection new.
[ [ Warning signal. log add: #resumed ] ensure: [ log add: #body ] ]
	on: Warning do: [ :e | [ e resume ] ensure: [ log add: #handler ] ].
log asArray printNl. "=> #(#handler #resumed #body)"

"After pass, return: is the outer handler's. After outer, it is this one's again."
([ ([ Error signal ] on: Error do: [ :e | e pass ]) -> #inner ] on: Error do: [ :e | e return: 1 ]) printNl. "=> 1"
([ ([ Warning signal ] on: Warning do: [ :e | e return: e outer ]) -> #inner ] on: Warning do: [ :e | e resume: 1 ]) printNl. "=> 1->#inner"
([ [ Warning signal + 1 ] on: Warning do: [ :e | e resume: e outer * 10 ] ] on: Warning do: [ :e | e resume: 2 ]) printNl. "=> 21"
([ { Notification signal } ] on: Notification do: [ :e | e pass ]) printNl. "=> #(nil)"
([ Notification signal ] on: Notification do: [ :e | { e outer. #back } ]) printNl. "=> #(nil #back)"

"resignalAs: searches from where the first was signalled."
([ [ Error signal ] on: Warning do: [ #inner ] ] on: Error do: [ :e | e resignalAs: Warning new ]) printNl. "=> #inner"
([ [ Error signal + 1 ] on: Warning do: [ :w | w resume: 1 ] ] on: Error do: [ :e | e resignalAs: Warning new ]) printNl. "=> 2"

"A handler does not see itself, nor the handlers inside its block."
([ [ [ Warning signal ] on: Error do: [ #inner ] ] on: Warning, Error do: [ Error signal ] ] on: Error do: [ #outer ]) printNl. "=> #outer"
([ Error signal ] on: Error do: [ [ Error signal ] on: Error do: [ #own ] ]) printNl. "=> #own"
([ [ Error signal ] on: Error do: [ :e | e signal ] ] on: Error do: [ #again ]) printNl. "=> #again"

"An outer exception can be ended from an inner handler."
([ Error signal ] on: Error do: [ :e | [ 1 / 0 ] on: ZeroDivide do: [ e return: #first ]. #second ]) printNl. "=> #first"
([ [ Error signal ] on: Error do: [ :e | e isNested ] ] on: Error do: [ ]) printNl. "=> true"
([ Error signal ] on: Error do: [ :e | e isNested ]) printNl. "=> false"

"One whose handler has ended can no longer return."
stale := [ Error signal ] on: Error do: [ :e | e ].
([ stale return: 1 ] on: Error do: [ :e | e messageText ]) displayNl. "=> This Error is not being handled"

"Sets."
catches := [ :set | { ZeroDivide. Warning. Error } collect: [ :class | [ [ class new signal ] on: set do: [ true ] ] on: Exception do: [ false ] ] ].
(catches value: ZeroDivide, Warning) printNl. "=> #(true true false)"
(catches value: Error - ZeroDivide) printNl. "=> #(false false true)"
(catches value: Error - ZeroDivide, Warning) printNl. "=> #(false true true)"

"Handlers are found under thousands of activations."
Integer >> sink: aBlock [ ^ self = 0 ifTrue: aBlock ifFalse: [ (self - 1 sink: aBlock) + 1 ] ]
([ 5000 sink: [ Warning signal ] ] on: Warning do: [ :e | e resume: 1 ]) printNl. "=> 5001"
(5000 sink: [ [ 5000 sink: [ Error signal ] ] on: Error do: [ 2 ] ]) printNl. "=> 5002"
