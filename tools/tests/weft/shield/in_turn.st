"Overrides each method that the arguments name, and takes the tour. Prints the names of those that it noticed.
The overrides are left in place, and in the end the library has lost every shielded method."

Class { #name : 'Intruder', #superclass : 'Object', #classVars : [ 'WasRun' ] }

Intruder class >> intrude [
	WasRun := true.
	^ #intruder
]

Intruder class >> patternFor: selector [
	selector numArgs = 0 ifTrue: [ ^ selector ].
	^ ' ' join: (selector keywords withIndexCollect: [ :each :index | each , ' a' , index printString ])
]

Intruder class >> sideNamed: name [
	| class |
	class := Smalltalk globals at: name substrings first asSymbol ifAbsent: [ ^ nil ].
	^ (name includes: Character space) ifTrue: [ class class ] ifFalse: [ class ]
]

Intruder class >> isNoticed: name expecting: report [
	| split side selector |
	split := name indexOf: $>.
	side := (self sideNamed: (name first: split - 1)) ifNil: [ ^ false ].
	selector := (name allButFirst: split + 1) asSymbol.
	WasRun := false.
	side compile: (self patternFor: selector) , ' ^ Intruder intrude'.
	^ Tour report ~= report or: [ WasRun ]
]

report := Tour report.
Smalltalk arguments do: [ :each |
	(Intruder isNoticed: each expecting: report) ifTrue: [ Transcript show: each; cr ] ].
Transcript show: 'done'; cr
