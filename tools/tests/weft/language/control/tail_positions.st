"options: --max-stack 256K"
Integer >> depth [ ^ thisContext sender stack count: [ :each | each selector beginsWith: 'down' ] ]

Integer >> downInBranches [
	<tailCalls>
	^ self = 0 ifTrue: [ self depth + 0 ] ifFalse: [ self odd ifTrue: [ (self - 1) downInBranches ] ifFalse: [ ^ (self - 1) downInBranches ] ]
]
20000 downInBranches printNl. "=> 1"

"The callee may take more or fewer arguments, or be a block, a perform: or a super send."
Integer >> downOne [ <tailCalls> self = 0 ifTrue: [ ^ #done ]. ^ self downWith: 1 with: 2 with: 3 ]
Integer >> downWith: a with: b with: c [ <tailCalls> ^ (self + a + b - c - 1) perform: #downOne ]
20000 downOne printNl. "=> #done"
Integer >> downSuper [ <tailCalls> self = 0 ifTrue: [ ^ #done ]. ^ (self - 1) downSuper ]
SmallInteger >> downSuper [ <tailCalls> ^ super downSuper ]
20000 downSuper printNl. "=> #done"

"A block that is passed on keeps its variables."
Integer >> downKeeping: aBlock [ <tailCalls> | mine | self = 0 ifTrue: [ ^ aBlock value ]. mine := self. ^ self - 1 downKeeping: [ mine := mine + 100 ] ]
(20000 downKeeping: [ 0 ]) printNl. "=> 101"

"An activation stays while a block may return from it, and in a method that is not marked."
Integer >> downHome [ <tailCalls> ^ self applyTo: [ ^ self depth + 10 ] ]
Integer >> applyTo: aBlock [ aBlock value. ^ #missed ]
(1 downHome > 10) printNl. "=> true"
Integer >> downPlainly [ self = 0 ifTrue: [ ^ self depth ]. ^ (self - 1) downPlainly ]
100 downPlainly printNl. "=> 101"

"Handlers and cleanups around a tail call stay."
Integer >> downFailing [ <tailCalls> self = 0 ifTrue: [ ^ self absent ]. ^ (self - 1) downFailing ]
([ [ 20000 downFailing ] ensure: [ #cleaned printNl ] ] on: MessageNotUnderstood do: [ :e | e resume: 7 ]) printNl. "=> #cleaned"
"=> 7"
