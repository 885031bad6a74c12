"Everyday work on dictionaries, lists, strings and sorting. workload.py does the same in Python.
Each line of output is a part's name, its checksum and its milliseconds."

Class { #name : 'Workload', #superclass : 'Object', #instVars : [ 'seed' ] }

Workload >> nextBelow: limit [
	seed := seed * 48271 \\ 2147483647.
	^ seed \\ limit
]

Workload >> numbers: count below: limit [
	^ (1 to: count) collect: [ :each | self nextBelow: limit ]
]

Workload >> words: count [
	^ (self numbers: count below: 50000) collect: [ :each | 'word' , each printString ]
]

Workload >> checksum: numbers [
	^ numbers inject: 0 into: [ :sum :each | sum * 31 + each \\ 1000000007 ]
]

Workload >> integerKeys [
	| table found |
	table := Dictionary new.
	1 to: 500000 do: [ :each | table at: (self nextBelow: 1000000) put: each ].
	found := 0.
	1 to: 1000000 do: [ :key | found := found + (table at: key ifAbsent: [ 0 ]) ].
	1 to: 1000000 by: 3 do: [ :key | table removeKey: key ifAbsent: [ ] ].
	table keysAndValuesDo: [ :key :value | found := found + (key bitXor: value) ].
	^ found + table size
]

Workload >> wordCounts [
	| words counts total |
	words := self words: 200000.
	counts := Dictionary new.
	5 timesRepeat: [ words do: [ :word | counts at: word put: (counts at: word ifAbsent: [ 0 ]) + 1 ] ].
	total := 0.
	counts keysAndValuesDo: [ :word :count | total := total + (word size * count * count) ].
	^ total
]

Workload >> lists [
	| total |
	total := 0.
	10 timesRepeat: [
		| list squares |
		list := OrderedCollection new.
		1 to: 200000 do: [ :each | list add: each ].
		squares := (list select: [ :each | each \\ 3 = 0 ]) collect: [ :each | each * each ].
		total := total + (self checksum: squares).
		[ list isEmpty ] whileFalse: [ total := total + list removeLast ] ].
	^ total
]

Workload >> queue [
	"A breadth-first search of the numbers that doubling, tripling and adding seven reach."
	| pending seen total |
	pending := OrderedCollection with: 1.
	seen := Set with: 1.
	total := 0.
	[ pending notEmpty ] whileTrue: [
		| number |
		number := pending removeFirst.
		total := total * 31 + number \\ 1000000007.
		{ number * 2. number * 3. number + 7 } do: [ :next |
			(next < 600000 and: [ (seen includes: next) not ]) ifTrue: [
				seen add: next.
				pending addLast: next ] ] ].
	^ total
]

Workload >> strings [
	| words total |
	words := self words: 100000.
	total := 0.
	5 timesRepeat: [
		| text parts |
		text := String streamContents: [ :out | words do: [ :word | out nextPutAll: word; nextPut: $  ] ].
		parts := text substrings collect: [ :word | word reversed asUppercase ].
		total := total + (parts count: [ :word | word beginsWith: '7' ]).
		total := total + ((', ' join: parts) copyReplaceAll: 'DROW' with: '-') size.
		total := total + (text count: [ :character | character isDigit ]) ].
	^ total
]

Workload >> sortNumbers [
	^ self checksum: (self numbers: 500000 below: 1000000000) sorted
]

Workload >> sortWords [
	^ self checksum: ((self words: 200000) sorted collect: [ :word | word last asInteger ])
]

Workload >> sortRecords [
	| records |
	records := (1 to: 200000) collect: [ :index | (self nextBelow: 1000) -> index ].
	records sort: [ :a :b | a key <= b key ].
	^ self checksum: (records collect: [ :each | each value ])
]

Workload >> report: part [
	| checksum time |
	seed := 42.
	time := Time millisecondsToRun: [ checksum := self perform: part ].
	Transcript show: ('{1} {2} {3}' format: { part. checksum. time }); cr
]

#(integerKeys wordCounts lists queue strings sortNumbers sortWords sortRecords)
	do: [ :part | Workload new report: part ]
