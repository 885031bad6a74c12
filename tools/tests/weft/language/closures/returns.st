Array >> firstEven [ self do: [ :each | each even ifTrue: [ ^ each ] ]. ^ nil ]
{ #(3 5 8 10) firstEven. #(1) firstEven } printNl. "=> #(8 nil)"

"A return leaves the activation that made the block, and not the nearest of that method."
Integer >> descend: exit [
	self = 0 ifTrue: [ exit value ].
	^ 1 + (self - 1 descend: (self = 300 ifTrue: [ [ ^ 1000 ] ] ifFalse: [ exit ])) ]
(305 descend: nil) printNl. "=> 1005"

"In a script, it ends the script."
#(1 2) do: [ :each | each printNl. ^ nil ]. "=> 1"
#unreached printNl
