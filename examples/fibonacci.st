#!/usr/bin/env weft
"Computes a Fibonacci number the slow way, which is nearly all sends: weft examples/fibonacci.st [N]"

Integer >> fibonacci [
	self < 2 ifTrue: [ ^ self ].
	^ (self - 1) fibonacci + (self - 2) fibonacci
]

n := Smalltalk arguments ifEmpty: [ 32 ] ifNotEmpty: [ :arguments | arguments first asNumber ].
('fibonacci({1}) = {2}' format: { n. n fibonacci }) displayNl
