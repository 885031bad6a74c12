"Divides ten by nine, nine by eight and so on, until a handler catches the division by zero."

Object >> divideDownFrom: start [
	| dividend |
	dividend := start.
	^ [ [ dividend // (dividend - 1). dividend := dividend - 1 ] repeat ] on: ZeroDivide do: [ :error | dividend ]
]

Harness time: [ (1 to: 100000) count: [ :each | (nil divideDownFrom: 10) = 1 ] ] expecting: 100000
