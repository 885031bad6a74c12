"
Reads the text of a regular expression into RxNodes.
A saved matcher holds blocks of my methods, and an object graph opens only while their code is the same.
"
Class {
	#name : 'RxParser',
	#superclass : 'Object',
	#instVars : [
		'source',
		'in',
		'ignoresCase',
		'groupCount'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'parsing' }
RxParser class >> parse: aString [
	^ self new parse: aString
]

{ #category : 'parsing' }
RxParser class >> safelyParse: aString [
	"Nil if aString is malformed."
	^ [ self parse: aString ] on: RegexSyntaxError do: [ nil ]
]

{ #category : 'accessing' }
RxParser class >> preferredMatcherClass [
	^ RxMatcher
]

{ #category : 'parsing' }
RxParser >> parse: aString [
	^ self parse: aString ignoreCase: false
]

{ #category : 'parsing' }
RxParser >> parse: aString ignoreCase: aBoolean [
	"A matcher for aString."
	| root |
	source := aString.
	in := aString readStream.
	ignoresCase := aBoolean.
	groupCount := 1.
	root := self choice.
	in atEnd ifFalse: [ self fail: 'a parenthesis is closed that was not opened' ].
	root linkTo: RxNode new.
	^ RxMatcher basicNew setRoot: (RxAutomaton new setSource: aString root: root groupCount: groupCount) groupCount: groupCount
]

{ #category : 'grammar' }
RxParser >> choice [
	| branches |
	branches := OrderedCollection with: self sequence.
	[ in peekFor: $| ] whileTrue: [ branches add: self sequence ].
	^ branches size = 1 ifTrue: [ branches first ] ifFalse: [ RxChoice new branches: branches asArray ]
]

{ #category : 'grammar' }
RxParser >> sequence [
	| parts |
	parts := OrderedCollection new.
	[ in atEnd or: [ '|)' includes: in peek ] ] whileFalse: [ parts add: (self repetitionOf: self atomOrAnchor) ].
	^ parts size = 1 ifTrue: [ parts first ] ifFalse: [ RxSequence new parts: parts ]
]

{ #category : 'grammar' }
RxParser >> repetitionOf: aNode [
	| bounds |
	(in peekFor: $*) ifTrue: [ bounds := #( 0 nil ) ].
	(bounds isNil and: [ in peekFor: $+ ]) ifTrue: [ bounds := #( 1 nil ) ].
	(bounds isNil and: [ in peekFor: $? ]) ifTrue: [ bounds := #( 0 1 ) ].
	(bounds isNil and: [ in peekFor: ${ ]) ifTrue: [ bounds := self bounds ].
	^ bounds
		ifNil: [ aNode ]
		ifNotNil: [ aNode repeatedFrom: bounds first to: bounds last greedily: (in peekFor: $?) not ]
]

{ #category : 'grammar' }
RxParser >> bounds [
	| parts least most |
	parts := $, split: (in upTo: $}).
	(in peekBack == $} and: [ parts size <= 2 and: [ ('' join: parts) isAllDigits ] ]) ifFalse: [
		self fail: 'a count must look like {2}, {2,} or {2,5}' ].
	least := parts first asInteger ifNil: [ 0 ].
	most := parts last asInteger.
	(most notNil and: [ most < least ]) ifTrue: [ self fail: 'a count runs backwards' ].
	^ { least. most }
]

{ #category : 'grammar' }
RxParser >> atom [
	| each |
	each := in next.
	('*+?' includes: each) ifTrue: [ self fail: 'there is nothing before ' , each asString , ' to repeat' ].
	each == $( ifTrue: [ ^ self group ].
	each == $[ ifTrue: [ ^ self set ].
	each == $\ ifTrue: [ ^ self escape ].
	each == $. ifTrue: [ ^ RxCharacterNode new test: [ :any | true ] ].
	each == $^ ifTrue: [ ^ self anchor: [ :before :after | before isNil or: [ before isLineEnding ] ] ].
	each == $$ ifTrue: [ ^ self anchor: [ :before :after | after isNil or: [ after isLineEnding ] ] ].
	each == $: ifTrue: [ self predicate ifNotNil: [ :test | ^ RxCharacterNode new test: test ] ].
	^ self literal: each
]

{ #category : 'grammar' }
RxParser >> group [
	| number |
	(in nextMatchAll: '?:') ifTrue: [ ^ self groupBody ].
	(in nextMatchAll: '?=') ifTrue: [ ^ self lookAheadExpecting: true ].
	(in nextMatchAll: '?!') ifTrue: [ ^ self lookAheadExpecting: false ].
	(in nextMatchAll: '?<=') ifTrue: [ ^ self lookBehindExpecting: true ].
	(in nextMatchAll: '?<!') ifTrue: [ ^ self lookBehindExpecting: false ].
	number := groupCount := groupCount + 1.
	^ RxSequence new parts: { RxMark new slot: number * 2 - 1. self groupBody. RxMark new slot: number * 2 }
]

{ #category : 'grammar' }
RxParser >> groupBody [
	| body |
	body := self choice.
	(in peekFor: $)) ifFalse: [ self fail: 'a parenthesis is not closed' ].
	^ body
]

{ #category : 'saved matchers' }
RxParser >> look: selector expecting: aBoolean [
	"Only its block is used, by matchers that an earlier release saved."
	| body |
	body := self groupBody linkTo: RxNode new; yourself.
	^ RxStep new action: [ :index :matcher |
		(matcher perform: selector with: body with: index) == aBoolean ifTrue: [ index ] ]
]

{ #category : 'grammar' }
RxParser >> escape [
	| each |
	each := self nextCharacter.
	(self classFor: each) ifNotNil: [ :test | ^ RxCharacterNode new test: test ].
	each == $b ifTrue: [ ^ self anchor: [ :before :after | (self isWord: before) ~~ (self isWord: after) ] ].
	each == $B ifTrue: [ ^ self anchor: [ :before :after | (self isWord: before) == (self isWord: after) ] ].
	each == $< ifTrue: [ ^ self anchor: [ :before :after | (self isWord: before) not and: [ self isWord: after ] ] ].
	each == $> ifTrue: [ ^ self anchor: [ :before :after | (self isWord: before) and: [ (self isWord: after) not ] ] ].
	(each between: $1 and: $9) ifTrue: [ ^ self backReference: each digitValue + 1 ].
	^ self literal: (self unescaped: each)
]

{ #category : 'grammar' }
RxParser >> backReference: number [
	number > groupCount ifTrue: [ self fail: 'a back reference names no earlier group' ].
	^ RxStep new action: [ :index :matcher |
		(matcher subexpression: number) ifNotNil: [ :earlier |
			| end |
			end := index + earlier size.
			(end - 1 <= matcher text size and: [
				((matcher text copyFrom: index to: end - 1) compare: earlier caseSensitive: ignoresCase not) = 2 ]) ifTrue: [ end ] ] ]
]

{ #category : 'grammar' }
RxParser >> predicate [
	"The test that :isDigit: or :^isDigit: names, or nil when the colon is an ordinary one."
	| start negated name |
	start := in position.
	negated := in peekFor: $^.
	name := in upTo: $:.
	(in peekBack == $: and: [ (name beginsWith: 'is') and: [ name isIdentifier and: [ Character canUnderstand: name asSymbol ] ] ]) ifTrue: [
		^ [ :each | (each perform: name asSymbol) ~~ negated ] ].
	in position: start.
	^ nil
]

{ #category : 'grammar' }
RxParser >> set [
	| negated tests |
	negated := in peekFor: $^.
	tests := OrderedCollection with: self setMember.
	[ in peekFor: $] ] whileFalse: [ tests add: self setMember ].
	^ RxCharacterNode new test: [ :each |
		(tests anySatisfy: [ :test |
			(test value: each) or: [
				ignoresCase and: [
					(test value: each asLowercase) or: [ test value: each asUppercase ] ] ] ]) ~~ negated ]
]

{ #category : 'grammar' }
RxParser >> setMember [
	| low high |
	(in nextMatchAll: '[:') ifTrue: [ ^ self namedClass: (in upToAll: ':]') ].
	low := self nextCharacter.
	low == $\ ifTrue: [
		low := self nextCharacter.
		(self classFor: low) ifNotNil: [ :test | ^ test ].
		low := self unescaped: low ].
	high := low.
	(in peekFor: $-) ifTrue: [
		in peek == $] ifTrue: [ in skip: -1 ] ifFalse: [
			high := (in peekFor: $\) ifTrue: [ self unescaped: self nextCharacter ] ifFalse: [ self nextCharacter ] ] ].
	high < low ifTrue: [ self fail: 'a range of characters runs backwards' ].
	^ [ :each | each between: low and: high ]
]

{ #category : 'character tests' }
RxParser >> namedClass: name [
	#( 'alpha' #isLetter 'digit' #isDigit 'alnum' #isAlphaNumeric 'upper' #isUppercase 'lower' #isLowercase
	   'space' #isSeparator 'cntrl' #isControlOther 'graph' #isVisible ) pairsDo: [ :known :test | known = name ifTrue: [ ^ test ] ].
	name = 'blank' ifTrue: [ ^ [ :each | each == Character space or: [ each == Character tab ] ] ].
	name = 'print' ifTrue: [ ^ [ :each | each isControlOther not ] ].
	name = 'punct' ifTrue: [ ^ [ :each | each isPunctuation or: [ '$+<=>^`|~' includes: each ] ] ].
	name = 'xdigit' ifTrue: [ ^ [ :each | each isAscii and: [ each digitValue between: 0 and: 15 ] ] ].
	^ self fail: 'there is no class [:' , name , ':]'
]

{ #category : 'character tests' }
RxParser >> classFor: letter [
	letter == $d ifTrue: [ ^ [ :each | each isDigit ] ].
	letter == $D ifTrue: [ ^ [ :each | each isDigit not ] ].
	letter == $s ifTrue: [ ^ [ :each | each isSeparator ] ].
	letter == $S ifTrue: [ ^ [ :each | each isSeparator not ] ].
	letter == $w ifTrue: [ ^ [ :each | self isWord: each ] ].
	letter == $W ifTrue: [ ^ [ :each | (self isWord: each) not ] ].
	^ nil
]

{ #category : 'character tests' }
RxParser >> isWord: aCharacter [
	^ aCharacter notNil and: [ aCharacter isAlphaNumeric or: [ aCharacter == $_ ] ]
]

{ #category : 'private' }
RxParser >> literal: aCharacter [
	^ RxCharacterNode new test: [ :each | each == aCharacter or: [ ignoresCase and: [ each sameAs: aCharacter ] ] ]
]

{ #category : 'private' }
RxParser >> anchor: aBlock [
	"aBlock takes the characters on either side of a place, nil beyond the ends."
	^ RxStep new action: [ :index :matcher |
		(aBlock value: (matcher text at: index - 1 ifAbsent: [ nil ]) value: (matcher text at: index ifAbsent: [ nil ]))
			ifTrue: [ index ] ]
]

{ #category : 'private' }
RxParser >> unescaped: aCharacter [
	^ Character value: (#( 10 13 9 12 27 ) at: ('nrtfe' indexOf: aCharacter) ifAbsent: [ ^ aCharacter ])
]

{ #category : 'private' }
RxParser >> nextCharacter [
	^ in next ifNil: [ self fail: 'it ends too soon' ]
]

{ #category : 'private' }
RxParser >> fail: reason [
	^ RegexSyntaxError signal: 'In the regular expression ' , source printString , ', ' , reason
]

{ #category : 'private' }
RxParser >> atomOrAnchor [
	| start node |
	start := in position.
	node := self atom.
	^ node class == RxStep ifTrue: [ RxAnchor around: node spelled: (source copyFrom: start + 1 to: in position) ] ifFalse: [ node ]
]

{ #category : 'grammar' }
RxParser >> lookAheadExpecting: aBoolean [
	| body |
	body := self groupBody linkTo: RxNode new; yourself.
	^ RxStep new action: [ :index :matcher | (matcher matches: body from: index) == aBoolean ifTrue: [ index ] ]
]

{ #category : 'grammar' }
RxParser >> lookBehindExpecting: aBoolean [
	| body |
	body := self groupBody linkTo: RxNode new; yourself.
	^ RxStep new action: [ :index :matcher | (matcher matches: body before: index) == aBoolean ifTrue: [ index ] ]
]
