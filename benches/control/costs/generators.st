"100,000 suspended generators, alive at once."

| generators |
generators := (1 to: 100000) collect: [ :start |
	Generator on: [ :out | start to: start + 9 do: [ :each | out yield: each ] ] ].
Harness check: (generators sum: [ :each | each next + each next ]) is: 100000 * 100002
