Class { #name : 'Level', #superclass : 'DynamicVariable' }
Level class >> default [ ^ 0 ]
Class { #name : 'Inherited', #superclass : 'DynamicVariable' }
Inherited class >> isInheritable [ ^ true ]
Class { #name : 'Own', #superclass : 'ProcessLocalVariable' }

(Level value: 1 during: [ { Level value. Level value: 2 during: [ Level value ]. Level value. [ Level value ] future value } ]) printNl. "=> #(1 2 1 0)"
[ Level value: 1 during: [ 1 / 0 ] ] on: Error do: [ Level value printNl ]. "=> 1"
Level value printNl. "=> 0"
(Inherited value: 1 during: [ [ Inherited value ] future ]) value printNl. "=> 1"

Own value: #main.
{ [ { Own value. Own value: #other; value } ] future value. Own value } printNl. "=> #(#(nil #other) #main)"
