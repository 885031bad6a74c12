"A pinned object stays where it is while its neighbours die and move."
before := (1 to: 200) collect: [ :each | Array new: 50 ].
Smalltalk garbageCollect.
bytes := #[1 2 3] copy.
{ bytes pinInMemory. bytes pinInMemory. bytes isPinnedInMemory. bytes copy isPinnedInMemory } printNl. "=> #(false true true false)"
address := bytes pinnedAddress.
after := (1 to: 200) collect: [ :each | { each. bytes } ].
before := nil.
2 timesRepeat: [ Smalltalk garbageCollect. 300 timesRepeat: [ before := Array new: 100 ] ].
(bytes pinnedAddress = address) printNl. "=> true"
(after allSatisfy: [ :each | each last == bytes ]) printNl. "=> true"
(after inject: 0 into: [ :sum :each | sum + each first ]) printNl. "=> 20100"
{ bytes unpinInMemory. bytes isPinnedInMemory. bytes } printNl. "=> #(true false #[1 2 3])"
