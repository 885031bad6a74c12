"
A regular expression, and the groups of its latest match. Subexpression 1 is the whole match.
It prefers the leftmost alternative, and backtracks only where its RxAutomaton cannot answer.
Give each process its own copy.
"
Class {
	#name : 'RxMatcher',
	#superclass : 'Object',
	#instVars : [
		'root',
		'marks',
		'text',
		'textPosition',
		'requiredEnd',
		'turn',
		'lastResult'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'instance creation' }
RxMatcher class >> forString: aString [
	^ self forString: aString ignoreCase: false
]

{ #category : 'instance creation' }
RxMatcher class >> forString: aString ignoreCase: aBoolean [
	^ RxCache matcherFor: aString ignoreCase: aBoolean
]

{ #category : 'instance creation' }
RxMatcher class >> for: parsed [
	^ parsed copy
]

{ #category : 'initialization' }
RxMatcher >> setRoot: aNode groupCount: count [
	root := aNode.
	marks := Array new: count * 2.
	lastResult := false
]

{ #category : 'initialization' }
RxMatcher >> postCopy [
	marks := marks copy
]

{ #category : 'matching' }
RxMatcher >> matches: aString [
	^ self match: aString from: 1 mode: 0 orBacktrack: [
		requiredEnd := aString size + 1.
		self tryAt: 1 ]
]

{ #category : 'matching' }
RxMatcher >> matchesPrefix: aString [
	^ self match: aString from: 1 mode: 1 orBacktrack: [ self tryAt: 1 ]
]

{ #category : 'matching' }
RxMatcher >> search: aString [
	^ self search: aString startingAt: 1
]

{ #category : 'matching' }
RxMatcher >> search: aString startingAt: start [
	^ self match: aString from: start mode: 2 orBacktrack: [ self tryFrom: start ]
]

{ #category : 'matching' }
RxMatcher >> matchesStream: aStream [
	^ self matches: aStream upToEnd
]

{ #category : 'matching' }
RxMatcher >> matchesStreamPrefix: aStream [
	^ self advance: aStream by: [ :rest | self matchesPrefix: rest ]
]

{ #category : 'matching' }
RxMatcher >> searchStream: aStream [
	^ self advance: aStream by: [ :rest | self search: rest ]
]

{ #category : 'groups' }
RxMatcher >> lastResult [
	^ lastResult
]

{ #category : 'groups' }
RxMatcher >> subexpressionCount [
	^ marks size // 2
]

{ #category : 'groups' }
RxMatcher >> subexpression: number [
	"What the group matched last, or nil if it took no part."
	| start end |
	start := marks at: number * 2 - 1.
	end := marks at: number * 2.
	^ (start notNil and: [ end notNil and: [ start <= end ] ]) ifTrue: [ text copyFrom: start to: end - 1 ]
]

{ #category : 'groups' }
RxMatcher >> subexpressions: number [
	^ (self subexpression: number) ifNil: [ #(  ) ] ifNotNil: [ :part | { part } ]
]

{ #category : 'groups' }
RxMatcher >> subBeginning: number [
	^ self positionsAt: number * 2 - 1
]

{ #category : 'groups' }
RxMatcher >> subEnd: number [
	^ self positionsAt: number * 2
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString [
	^ self matchesIn: aString collect: [ :each | each ]
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString do: aBlock [
	self boundsIn: aString do: [ :start :stop | aBlock value: (aString copyFrom: start to: stop) ]
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString collect: aBlock [
	| results |
	results := OrderedCollection new.
	self matchesIn: aString do: [ :each | results addLast: (aBlock value: each) ].
	^ results
]

{ #category : 'enumerating' }
RxMatcher >> matchingRangesIn: aString [
	| ranges |
	ranges := OrderedCollection new.
	self boundsIn: aString do: [ :start :stop | ranges addLast: (start to: stop) ].
	^ ranges
]

{ #category : 'enumerating' }
RxMatcher >> matchesOnStream: aStream [
	^ self matchesIn: aStream upToEnd
]

{ #category : 'enumerating' }
RxMatcher >> matchesOnStream: aStream do: aBlock [
	self matchesIn: aStream upToEnd do: aBlock
]

{ #category : 'enumerating' }
RxMatcher >> matchesOnStream: aStream collect: aBlock [
	^ self matchesIn: aStream upToEnd collect: aBlock
]

{ #category : 'enumerating' }
RxMatcher >> split: aString indicesDo: aBlock [
	| from |
	from := 1.
	self boundsIn: aString do: [ :start :stop |
		(stop >= start or: [ start > from and: [ start <= aString size ] ]) ifTrue: [
			aBlock value: from value: start - 1.
			from := stop + 1 ] ].
	aBlock value: from value: aString size
]

{ #category : 'replacing' }
RxMatcher >> copy: aString replacingMatchesWith: replacement [
	^ self copy: aString translatingMatchesUsing: [ :each | replacement ]
]

{ #category : 'replacing' }
RxMatcher >> copy: aString translatingMatchesUsing: aBlock [
	^ String new: aString size streamContents: [ :out |
		| from |
		from := 1.
		self boundsIn: aString do: [ :start :stop |
			out next: start - from putAll: aString startingAt: from.
			out nextPutAll: (aBlock value: (aString copyFrom: start to: stop)).
			from := stop + 1 ].
		out next: aString size - from + 1 putAll: aString startingAt: from ]
]

{ #category : 'replacing' }
RxMatcher >> copyStream: in to: out replacingMatchesWith: replacement [
	out nextPutAll: (self copy: in upToEnd replacingMatchesWith: replacement)
]

{ #category : 'replacing' }
RxMatcher >> copyStream: in to: out translatingMatchesUsing: aBlock [
	out nextPutAll: (self copy: in upToEnd translatingMatchesUsing: aBlock)
]

{ #category : 'converting' }
RxMatcher >> asRegex [
	^ self
]

{ #category : 'state of a match' }
RxMatcher >> text [
	^ text
]

{ #category : 'state of a match' }
RxMatcher >> turn [
	^ turn
]

{ #category : 'state of a match' }
RxMatcher >> turn: anArray [
	turn := anArray
]

{ #category : 'state of a match' }
RxMatcher >> markAt: slot [
	^ marks at: slot
]

{ #category : 'state of a match' }
RxMatcher >> markAt: slot put: index [
	marks at: slot put: index
]

{ #category : 'state of a match' }
RxMatcher >> mayEndAt: index [
	^ requiredEnd isNil or: [ requiredEnd = index ]
]

{ #category : 'state of a match' }
RxMatcher >> matches: aNode from: index [
	^ self matches: aNode from: index endingAt: nil
]

{ #category : 'state of a match' }
RxMatcher >> matches: aNode before: index [
	^ (index to: 1 by: -1) anySatisfy: [ :start | self matches: aNode from: start endingAt: index ]
]

{ #category : 'testing' }
RxMatcher >> supportsSubexpressions [
	^ true
]

{ #category : 'private' }
RxMatcher >> matches: aNode from: start endingAt: end [
	| outerEnd result |
	outerEnd := requiredEnd.
	requiredEnd := end.
	result := aNode matchAt: start in: self.
	requiredEnd := outerEnd.
	^ result notNil
]

{ #category : 'private' }
RxMatcher >> startOn: aString [
	text := aString.
	textPosition := 0.
	requiredEnd := turn := nil.
	marks atAllPut: nil
]

{ #category : 'private' }
RxMatcher >> tryAt: index [
	marks at: 2 put: ((root matchAt: index in: self) ifNil: [ ^ false ]).
	marks at: 1 put: index.
	^ true
]

{ #category : 'private' }
RxMatcher >> boundsIn: aString do: aBlock [
	| from |
	from := 1.
	[ self search: aString startingAt: from ] whileTrue: [
		| start end |
		start := marks at: 1.
		end := marks at: 2.
		aBlock value: start value: end - 1.
		from := end max: start + 1 ]
]

{ #category : 'private' }
RxMatcher >> positionsAt: slot [
	^ (marks at: slot) ifNil: [ #(  ) ] ifNotNil: [ :index | { textPosition + index - 1 } ]
]

{ #category : 'private' }
RxMatcher >> advance: aStream by: aBlock [
	"Leaves aStream after the match, or where it was."
	| start |
	start := aStream position.
	aBlock value: aStream upToEnd.
	textPosition := start.
	aStream position: start.
	lastResult ifTrue: [ aStream skip: (marks at: 2) - 1 ].
	^ lastResult
]

{ #category : 'instance creation' }
RxMatcher class >> for: parsed ignoreCase: aBoolean [
	^ self forString: parsed source ignoreCase: aBoolean
]

{ #category : 'accessing' }
RxMatcher >> source [
	^ root source
]

{ #category : 'private' }
RxMatcher >> match: aString from: start mode: mode orBacktrack: aBlock [
	| found |
	self startOn: aString.
	found := (root marksIn: aString from: start mode: mode) ifNil: [ ^ lastResult := aBlock value ].
	found == false ifTrue: [ ^ lastResult := false ].
	marks := found.
	^ lastResult := true
]

{ #category : 'private' }
RxMatcher >> tryFrom: start [
	start to: text size + 1 do: [ :index |
		((index > text size or: [ root mayStartWith: (text at: index) ]) and: [ self tryAt: index ]) ifTrue: [ ^ true ] ].
	^ false
]
