"Ten gigabytes of arrays, of which the last thousand are alive."

| recent |
recent := Array new: 1000.
0 to: 12499999 do: [ :index | recent at: index \\ 1000 + 1 put: (Array new: 100 withAll: index) ].
Harness check: (recent sum: [ :each | each last ]) is: (12499000 to: 12499999) sum
