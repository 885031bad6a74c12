"
Matching without backtracking. A test of a slow case does not end if it backtracks.
"
Class {
	#name : 'RegexAutomatonTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
RegexAutomatonTest >> testNestedRepetitionEnds [
	| text |
	text := (String new: 3000 withAll: $a) , 'λ'.
	#( '(a+)+c' '(a*)*c' '(a|aa)+$c' '^(\w+\s?)*!' '(:isVowel:+)+c' '(.*a){12}c' ) do: [ :each |
		self deny: (text matchesRegex: each).
		self deny: (each asRegexIgnoringCase search: text).
		self deny: (each asRegex matchesPrefix: text asText) ]
]

{ #category : 'tests' }
RegexAutomatonTest >> testItAgreesWithBacktracking [
	| random |
	random := Random seed: 3.
	120 timesRepeat: [
		| pattern ignoresCase linear backtracking |
		pattern := self patternOfDepth: 3 from: random.
		ignoresCase := random next < 0.3.
		linear := RxMatcher forString: pattern ignoreCase: ignoresCase.
		backtracking := RxMatcher forString: '(?=)' , pattern ignoreCase: ignoresCase.
		4 timesRepeat: [
			| text |
			text := (1 to: (random nextInteger: 8)) collect: [ :each | 'aabbAéÉλΛ _-' , String crlf atRandom: random ] as: String.
			self assert: (self outcomesOf: linear on: text) equals: (self outcomesOf: backtracking on: text) ] ]
]

{ #category : 'tests' }
RegexAutomatonTest >> testAMatchMayLieBeyondAnyWindow [
	#( 62 63 64 65 511 512 513 40000 ) do: [ :size |
		| run matcher |
		run := String new: size withAll: $é.
		matcher := '\<(é+)(b?)\>' asRegex.
		self assert: (matcher search: run , 'x ' , run , 'b.').
		self assert: (matcher subBeginning: 1) equals: { size + 2 }.
		self assert: (matcher subexpression: 2) equals: run.
		self assert: (run matchesRegex: 'é*$').
		self deny: (run , 'x' matchesRegex: 'é*') ]
]

{ #category : 'tests' }
RegexAutomatonTest >> testAnchorsSeeWhatPrecedesTheStart [
	self deny: ('^b|\<b' asRegex search: 'ab' startingAt: 2).
	self assert: ('\Bb' asRegex search: 'λb' startingAt: 2).
	self deny: ('b?' asRegex search: 'ab' startingAt: 4)
]

{ #category : 'tests' }
RegexAutomatonTest >> testManyClassesOfCharacters [
	| words matcher |
	words := (1 to: 300) collect: [ :each | String with: (Character value: 16r4E00 + each) ].
	matcher := ('\<((' , ('|' join: words) , ')+)+!') asRegex.
	self deny: (matcher search: ('' join: words)).
	self assert: (matcher search: '- ' , ('' join: words) , '!').
	self assert: (matcher subexpression: 3) equals: words last
]

{ #category : 'tests' }
RegexAutomatonTest >> testWhatIsTooLargeOrDeepStillMatches [
	self assert: ((String new: 400000 withAll: $a) matchesRegex: 'a{400000}').
	self deny: ('a' matchesRegex: 'a{99999999999}').
	self assert: ('a' matchesRegex: (String new: 300 withAll: $() , 'a' , (String new: 300 withAll: $)))
]

{ #category : 'tests' }
RegexAutomatonTest >> testCodesThatAreNoCharacters [
	self assert: ((String with: (Character value: 16rD800) with: (Character value: 16r200000)) matchesRegex: '\W[^a]')
]

{ #category : 'tests' }
RegexAutomatonTest >> testCopiesLearnInParallel [
	| done counts |
	done := Semaphore new.
	counts := Array new: 4.
	1 to: 4 do: [ :each |
		[ [ counts at: each put: ((1 to: 40) count: [ :step |
			(String with: (Character value: 16r4E00 + (step * 300) + each) with: $7) matchesRegex: '\w[0-7]' ]) ] ensure: [ done signal ] ] fork ].
	4 timesRepeat: [ done wait ].
	self assert: counts equals: #( 40 40 40 40 )
]

{ #category : 'tests' }
RegexAutomatonTest >> testEscapesOfControlCharacters [
	self assert: ('hello' copyWithRegex: '\e' matchesReplacedWith: '') equals: 'hello'.
	#( 'e' 27 'f' 12 'n' 10 'r' 13 't' 9 ) pairsDo: [ :letter :code |
		{ '\' , letter. '[\' , letter , ']'. '[\' , letter , '-\' , letter , ']' } do: [ :pattern |
			self assert: ((String with: (Character value: code)) matchesRegex: pattern).
			self deny: (letter matchesRegex: pattern) ] ]
]

{ #category : 'tests' }
RegexAutomatonTest >> testACarriageReturnAndLineFeedEndOneLine [
	#( '$' '(?=)$' ) do: [ :each |
		self assert: ('a' , String crlf , 'b' copyWithRegex: each matchesReplacedWith: ';') equals: 'a;' , String crlf , 'b;' ].
	self assert: ('a' , String crlf , 'b' allRangesOfRegexMatches: '^') size equals: 2
]

{ #category : 'tests' }
RegexAutomatonTest >> testAParsedExpressionCanIgnoreCase [
	self assert: ((RxMatcher for: (RxParser new parse: 'é+') ignoreCase: true) matches: 'Éé').
	self deny: ('Éé' matchesRegex: 'é+')
]

{ #category : 'private' }
RegexAutomatonTest >> outcomesOf: aMatcher on: text [
	| groups |
	groups := [ :matches | matches ifTrue: [ (1 to: aMatcher subexpressionCount) collect: [ :each | (aMatcher subBeginning: each) , (aMatcher subEnd: each) ] ] ].
	^ { groups value: (aMatcher matches: text). groups value: (aMatcher matchesPrefix: text). groups value: (aMatcher search: text). aMatcher matchingRangesIn: text }
]

{ #category : 'private' }
RegexAutomatonTest >> patternOfDepth: depth from: random [
	"A repeated part always takes a character, since the two differ on turns that take none."
	| character part |
	character := #( 'a' 'b' 'é' 'λ' '.' '[ab]' '[^a]' '\w' '\s' ':isVowel:' ) atRandom: random.
	depth = 0 ifTrue: [ ^ { character. character. #( '\b' '\B' '^' '$' '\<' '\>' '' ) atRandom: random } atRandom: random ].
	part := [ self patternOfDepth: depth - 1 from: random ].
	^ ({ [ part value , part value ].
		[ '(' , part value , '|' , part value , ')' ].
		[ '(' , character , part value , ')' , (#( '*' '+' '?' '*?' '+?' '{2}' '{1,2}' '??' ) atRandom: random) ] } atRandom: random) value
]
