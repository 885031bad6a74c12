{ 'héλ😀' size. 'héλ' asUppercase. 'héλ😀' utf8Encoded size } printNl. "=> #(4 'HÉΛ' 9)"
(#(3 1 2) sorted: [ :a :b | a > b ]) printNl. "=> #(3 2 1)"
(#(1 2 2) asBag occurrencesOf: 2) printNl. "=> 2"
(', ' join: #('a' 'b')) displayNl. "=> a, b"
('{1}-{2}' format: #(1 2)) displayNl. "=> 1-2"
((1 to: 4) detect: #even) printNl. "=> 2"

squares := Dictionary new.
1 to: 200 do: [ :i | squares at: i printString put: i * i ].
{ squares size. squares at: '150' } printNl. "=> #(200 22500)"

([ #(1 2) at: 1 put: 3 ] on: ModificationForbidden do: [ :error | #refused ]) printNl. "=> #refused"
([ #(1 2) at: 3 ] on: SubscriptOutOfBounds do: [ :error | #outside ]) printNl. "=> #outside"
