"unstressed: collect"
old := Array new: 100000.
1 to: 30 do: [ :round | 1 to: old size do: [ :i | old at: i put: (Array with: i + round) ] ].
(old inject: 0 into: [ :sum :each | sum + each first ]) printNl. "=> 5003050000"
