"
Sorts characters into classes whose members an expression cannot tell apart, and writes the expression as a program over
those classes. I know ASCII and the characters that have been matched so far.
classes numbers the traits that characters have: what anchors see of them, then the answer of each test.
A page holds those numbers for 256 codes, and zero for a character that has not been met.
"
Class {
	#name : 'RxAlphabet',
	#superclass : 'Object',
	#instVars : [
		'steps',
		'groupCount',
		'tests',
		'classes',
		'pages',
		'program'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxAlphabet >> setSteps: anArray groupCount: count [
	steps := anArray.
	groupCount := count.
	tests := steps reject: [ :each | each isInteger ].
	classes := Dictionary new.
	pages := { WordArray new: 256 }.
	0 to: 127 do: [ :code | pages first at: code + 1 put: (self classOf: (Character value: code)) ].
	self writeProgram
]

{ #category : 'accessing' }
RxAlphabet >> pages [
	^ pages
]

{ #category : 'accessing' }
RxAlphabet >> program [
	^ program
]

{ #category : 'copying' }
RxAlphabet >> including: aString [
	^ self copy learn: aString from: self
]

{ #category : 'copying' }
RxAlphabet >> postCopy [
	pages := pages copy.
	classes := classes copy
]

{ #category : 'private' }
RxAlphabet >> learn: aString from: original [
	| count |
	count := classes size.
	aString do: [ :each |
		| code number |
		code := each asInteger min: 16r110000.
		number := code // 256 + 1.
		((pages at: number ifAbsent: [ nil ]) ifNil: [ 0 ] ifNotNil: [ :page | page at: code \\ 256 + 1 ]) = 0 ifTrue: [
			(self ownPage: number apartFrom: original) at: code \\ 256 + 1 put: (self classOf: each) ] ].
	classes size > count ifTrue: [ self writeProgram ]
]

{ #category : 'private' }
RxAlphabet >> ownPage: number apartFrom: original [
	| page |
	number > pages size ifTrue: [ pages := pages , (Array new: number - pages size) ].
	page := (pages at: number) ifNil: [ ^ pages at: number put: (WordArray new: 256) ].
	^ page == (original pages at: number ifAbsent: [ nil ]) ifTrue: [ pages at: number put: page copy ] ifFalse: [ page ]
]

{ #category : 'private' }
RxAlphabet >> classOf: aCharacter [
	| traits |
	traits := ByteArray new: tests size + 1.
	traits at: 1 put: (RxAnchor sortOf: aCharacter).
	1 to: tests size do: [ :index | ((tests at: index) accepts: aCharacter) ifTrue: [ traits at: index + 1 put: 1 ] ].
	^ classes at: traits ifAbsentPut: [ classes size + 1 ]
]

{ #category : 'private' }
RxAlphabet >> writeProgram [
	| traits words test |
	traits := Array new: classes size.
	classes keysAndValuesDo: [ :each :number | traits at: number put: each ].
	words := OrderedCollection with: groupCount with: traits size.
	traits do: [ :each | words add: each first ].
	test := 1.
	steps do: [ :step |
		step isInteger ifTrue: [ words add: step ] ifFalse: [
			| members |
			test := test + 1.
			members := (0 to: traits size - 1) select: [ :each | ((traits at: each + 1) at: test) = 1 ].
			words add: 0; add: members size; addAll: members ] ].
	program := words asWordArray
]
