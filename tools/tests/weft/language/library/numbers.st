n := 1.
1 to: 100 do: [ :i | n := n * 2 ].
n printNl. "=> 1267650600228229401496703205376"
SmallInteger maxVal printNl. "=> 1152921504606846975"
{ SmallInteger maxVal + 1. SmallInteger maxVal + 1 - 1. SmallInteger minVal // -1. SmallInteger minVal - 1 }
	do: [ :each | each class printNl ].
"=> LargePositiveInteger"
"=> SmallInteger"
"=> LargePositiveInteger"
"=> LargeNegativeInteger"
{ -7 // 2. -7 \\ 2. -7 quo: 2. -7 rem: 2. 7 \\ -2 } printNl. "=> #(-4 1 -3 -1 -1)"
{ 1 bitShift: 60. -1 bitShift: -100. -6 bitAnd: 255 } printNl. "=> #(1152921504606846976 -1 250)"

{ 1/3 + (2/3). 1/3 + (1/6). 1/10 = 0.1. 3/8 = 0.375 } printNl. "=> {1. (1/2). false. true}"
100 factorial printString size printNl. "=> 158"
{ 0.1. 1e100 asFloat. 2 sqrt. 1.0e-5. 100.0 } printNl. "=> #(0.1 1.0e100 1.4142135623730951 1.0e-5 100.0)"
('0.30000000000000004' asNumber = (0.1 + 0.2)) printNl. "=> true"
{ Float nan = Float nan. Float nan < 1.0. Float nan >= 1.0. 0.0 = -0.0 } printNl. "=> #(false false false true)"

"Equal values hash alike."
{ 2 hash = 2.0 hash. (1/2) hash = 0.5 hash. (1 to: 12 by: 5) hash = (1 to: 11 by: 5) hash } printNl. "=> #(true true true)"
