a := Array new: 5. b := Array new: 9. holder := { a }.
a become: b.
{ holder first size. b size } printNl. "=> #(9 5)"

"A superclass gains a variable under a live instance."
Class { #name : 'Up', #superclass : 'Object' }
Class { #name : 'Down', #superclass : 'Up', #instVars : [ 'kept' ] }
Down >> kept [ ^ kept ]
Down >> kept: anObject [ kept := anObject ]
instance := Down new kept: 5.
Up addInstVarNamed: 'added'.
{ instance kept. instance instVarNamed: 'added' } printNl. "=> #(5 nil)"

"A send that has run before finds a method that has just been added or removed."
Up >> level [ ^ 1 ]
ask := [ instance level ].
ask value printNl. "=> 1"
Down compile: 'level ^ 2'.
ask value printNl. "=> 2"
Down removeSelector: #level.
ask value printNl. "=> 1"

(Smalltalk compiler evaluate: '6 * 7') printNl. "=> 42"
