upTo := [ :last | Generator on: [ :out | 1 to: last do: [ :each | out yield: each ] ] ].
numbers := upTo value: 3.
{ numbers peek. numbers next. numbers atEnd. numbers upToEnd asArray. numbers atEnd. numbers next } printNl. "=> #(1 1 false #(2 3) true nil)"
(numbers reset; next: 2) asArray printNl. "=> #(1 2)"
(upTo value: 0) atEnd printNl. "=> true"
(Generator on: [ :out | out yield: nil; nextPut: 2; nextPutAll: #(3 4) ]) contents printNl. "=> #(nil 2 3 4)"

"Generators may read generators."
doubled := Generator on: [ :out | (upTo value: 3) do: [ :each | out yield: each * 2 ] ].
doubled contents printNl. "=> #(2 4 6)"
((((upTo value: 1000000000) reject: #even) collect: #squared) next: 3) asArray printNl. "=> #(1 9 25)"

"Closing runs the cleanups, once."
log := OrderedCollection new.
endless := Generator on: [ :out | [ [ out yield: 1 ] repeat ] ensure: [ log add: #closed ] ].
endless next; close; close.
{ log asArray. endless atEnd } printNl. "=> #(#(#closed) true)"

"The reader handles what the block does not."
asking := [ Generator on: [ :out | [ out yield: 1. out yield: Warning signal + 1 ] ensure: [ log add: #ended ] ] ].
([ asking value contents ] on: Warning do: [ :w | w resume: 9 ]) printNl. "=> #(1 10)"
log removeAll.
([ asking value contents ] on: Warning do: [ log add: #handler. 0 ]) printNl. "=> 0"
log asArray printNl. "=> #(#handler #ended)"
(Generator on: [ :out | out yield: Notification signal ]) contents printNl. "=> #(nil)"

"A generator may be handed to another process."
numbers := upTo value: 3.
{ numbers next. [ numbers next ] future value. numbers next. numbers atEnd } printNl. "=> #(1 2 3 true)"
