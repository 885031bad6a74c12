"Unary messages bind tightest, then binary ones from left to right, then keywords."
(3 + 4 * 2) printNl. "=> 14"
(2 + 3 factorial max: 1 + 1) printNl. "=> 8"
{ 3-2. 3 - -2. 3--2 } printNl. "=> #(1 5 5)"

"A cascade goes to the receiver of the last message before it."
((Array new: 2) at: 1 put: 5; at: 2 put: 6; yourself) printNl. "=> #(5 6)"
(3 negated abs; yourself; + 1 * 10) printNl. "=> -20"

"The receiver is read before an argument assigns to it."
x := 1.
(x + (x := 5)) printNl. "=> 6"
{ x. x := 7. x } printNl. "=> #(5 7 7)"

Class { #name : 'Base', #superclass : 'Object' }
Class { #name : 'Middle', #superclass : 'Base' }
Class { #name : 'Leaf', #superclass : 'Middle' }
Base >> who [ ^ #base ]
Base >> quiet [ 3 + 4 ]
Middle >> who [ ^ #middle ]
Middle >> above [ ^ { super who. [ super who ] value. super yourself; who. self who } ]
Leaf >> who [ ^ #leaf ]
Leaf class >> new [ ^ super new yourself ]
Leaf new above printNl. "=> #(#base #base #base #leaf)"
Leaf new quiet printNl. "=> a Leaf"

Class { #name : 'Echo', #superclass : 'Object' }
Echo >> doesNotUnderstand: message [ ^ { message selector. message arguments } ]
(Echo new from: 1 to: 2) printNl. "=> #(#from:to: #(1 2))"
(Echo new + 3) printNl. "=> #(#+ #(3))"
(3 perform: #between:and: withArguments: #(1 5)) printNl. "=> true"
