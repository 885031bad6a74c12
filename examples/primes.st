#!/usr/bin/env weft
"A parallel computation: counts the primes up to N, with a sieve for each segment, on every core.
	weft examples/primes.st 1000000000
	weft --cores 1 examples/primes.st 1000000000"

Class { #name : 'Sieve', #superclass : 'Object', #instVars : [ 'first', 'isComposite' ] }

Sieve class >> from: first to: last using: primes [
	"primes must hold those up to the square root of last."
	^ self new from: first to: last using: primes
]

Sieve class >> primesUpTo: last [
	last < 2 ifTrue: [ ^ #() ].
	^ (self from: 2 to: last using: (self primesUpTo: last sqrt floor)) primes
]

Sieve >> from: start to: last using: primes [
	first := start.
	isComposite := ByteArray new: last - first + 1.
	primes do: [ :prime | self strikeMultiplesOf: prime ]
]

Sieve >> strikeMultiplesOf: prime [
	| index |
	index := (prime squared max: first + prime - 1 // prime * prime) - first + 1.
	[ index <= isComposite size ] whileTrue: [
		isComposite at: index put: 1.
		index := index + prime ]
]

Sieve >> primes [
	^ (first to: first + isComposite size - 1) select: [ :n | (isComposite at: n - first + 1) = 0 ]
]

Sieve >> count [
	^ isComposite occurrencesOf: 0
]

limit := Smalltalk arguments ifEmpty: [ 100000000 ] ifNotEmpty: [ :arguments | arguments first asNumber ].
width := 250000.
small := Sieve primesUpTo: limit sqrt floor.

"The processes only read what they share, so they need no lock."
counts := (2 to: limit by: width) parallelCollect: [ :start |
	(Sieve from: start to: (start + width - 1 min: limit) using: small) count ].

('{1} primes up to {2}' format: { counts inject: 0 into: [ :sum :each | sum + each ]. limit }) displayNl
