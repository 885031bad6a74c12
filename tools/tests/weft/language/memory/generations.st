"Old objects keep young ones alive."
old := Array new: 500.
Smalltalk garbageCollect.
1 to: 10 do: [ :round | 1 to: old size do: [ :i | old at: i put: (Array with: i + round) ] ].
(old inject: 0 into: [ :sum :each | sum + each first ]) printNl. "=> 130250"

"So do Contexts that have moved to the heap."
Integer >> nest [ | mine | mine := Array with: self. ^ self = 0 ifTrue: [ Smalltalk garbageCollect. 0 ] ifFalse: [ (self - 1) nest + mine first ] ]
1000 nest printNl. "=> 500500"

object := Object new. hash := object identityHash.
Smalltalk garbageCollect.
(object identityHash = hash) printNl. "=> true"

weak := WeakArray new: 2.
weak at: 1 put: Object new; at: 2 put: object.
Smalltalk garbageCollect.
{ weak first. weak last == object } printNl. "=> #(nil true)"
