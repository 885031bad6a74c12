"
A place at which every process stops, perhaps on a condition.

finder is a block that answers my places anew after methods have changed. A place is an Association of a method or block and an operation, and stops has the send, or the like, that each leads up to. test is the condition as it was last compiled: {the receiver's class. the variables' names. method}.
"
Class {
	#name : 'Breakpoint',
	#superclass : 'Object',
	#instVars : [ 'number', 'finder', 'condition', 'places', 'stops', 'test' ],
	#package : 'Debugger'
}

{ #category : 'instance creation' }
Breakpoint class >> atMethod: aName [
	"aName is as in 'Class>>selector' or 'Class class>>selector'."
	| words selector |
	words := (aName copyUpTo: $>) substrings.
	selector := (aName copyAfter: $>) trimBoth.
	((selector beginsWith: '>') and: [ words size = 1 or: [ words size = 2 and: [ words last = 'class' ] ] ])
		ifFalse: [ ^ self error: 'Expected Class>>selector or FILE:LINE, not ' , aName ].
	selector := (selector allButFirst trimBoth copyWithout: $#) asSymbol.
	^ self new setFinder: [
		| method |
		method := (Smalltalk classNamed: words first) ifNotNil: [ :class |
			(words size = 1 ifTrue: [ class ] ifFalse: [ class class ]) lookupSelector: selector ].
		method ifNil: [ #() ] ifNotNil: [ { method -> method entryOperation } ] ]
]

{ #category : 'instance creation' }
Breakpoint class >> nowhere [
	^ self new setFinder: [ #() ]
]

{ #category : 'instance creation' }
Breakpoint class >> atLine: line ofFile: aPath [
	^ self new setFinder: [ self placesAt: line among: (self methodsOfFile: aPath) ]
]

{ #category : 'instance creation' }
Breakpoint class >> atLine: line ofMethod: aMethod [
	^ self new setFinder: [ self placesAt: line among: { aMethod } ]
]

{ #category : 'private' }
Breakpoint class >> methodsOfFile: aPath [
	| methods verdicts |
	methods := Smalltalk scripts asOrderedCollection.
	Smalltalk allClassesDo: [ :class | methods addAll: class methods; addAll: class class methods ].
	verdicts := Dictionary new.
	^ methods select: [ :each |
		each sourceFile notNil and: [ verdicts at: each sourceFile ifAbsentPut: [ self path: aPath names: each sourceFile ] ] ]
]

{ #category : 'private' }
Breakpoint class >> path: aPath names: aFile [
	^ aFile = aPath or: [ (aFile endsWith: '/' , aPath) or: [ aFile asFileReference fullName = aPath asFileReference fullName ] ]
]

{ #category : 'private' }
Breakpoint class >> placesAt: line among: methods [
	"The first stop of each method and block on that line or, if there is none, on the next that has one."
	| candidates nearest |
	candidates := (methods select: [ :each | each coversLine: line ]) flatCollect: [ :each | each withAllBlocks ] as: Array.
	"A script's lines include those of the methods that are defined in it."
	(candidates anySatisfy: [ :each | each method isDoIt not and: [ each method firstLine < line ] ])
		ifTrue: [ candidates := candidates reject: [ :each | each method isDoIt and: [ (each stopLines includes: line) not ] ] ].
	nearest := (candidates flatCollect: [ :each | each stopLines select: [ :other | other >= line ] ]) ifEmpty: [ ^ #() ] ifNotEmpty: [ :lines | lines min ].
	candidates := candidates select: [ :each | each stopLines includes: nearest ].
	"The last line of a block is the block's, and not that of the send which follows it."
	^ candidates
		reject: [ :outer | candidates anySatisfy: [ :each | each isCompiledBlock and: [ each outerCode == outer and: [ (each lineAt: nil) < nearest ] ] ] ]
		thenCollect: [ :each | each -> (each operandsOf: (each stopOperations detect: [ :op | (each lineAt: op) = nearest ]) from: nearest) ]
]

{ #category : 'initialization' }
Breakpoint >> setFinder: aBlock [
	finder := aBlock.
	places := #()
]

{ #category : 'accessing' }
Breakpoint >> number [
	^ number
]

{ #category : 'accessing' }
Breakpoint >> number: anInteger [
	number := anInteger
]

{ #category : 'accessing' }
Breakpoint >> condition [
	^ condition
]

{ #category : 'accessing' }
Breakpoint >> condition: sourceOrNil [
	condition := sourceOrNil
]

{ #category : 'accessing' }
Breakpoint >> places [
	^ places
]

{ #category : 'accessing' }
Breakpoint >> resolve [
	| found |
	found := finder value.
	places := #().
	stops := found collect: [ :place | place key stopOperations detect: [ :each | each >= place value ] ].
	places := found
]

{ #category : 'accessing' }
Breakpoint >> method [
	^ places first key method
]

{ #category : 'accessing' }
Breakpoint >> line [
	^ places first key lineAt: stops first
]

{ #category : 'stopping' }
Breakpoint >> stopAt: aContext [
	"A DebuggerStop, or nil if I am elsewhere or my condition is false."
	| verdict |
	(self isAt: aContext) ifFalse: [ ^ nil ].
	verdict := condition isNil or: [ self verdictAt: aContext ].
	verdict == false ifTrue: [ ^ nil ].
	^ (DebuggerStop at: aContext reason: #breakpoint) breakpoint: self; remark: (verdict isString ifTrue: [ verdict ])
]

{ #category : 'private' }
Breakpoint >> isAt: aContext [
	"A word may stand for several operations, and its Context names the last."
	places withIndexDo: [ :each :index |
		(each key == aContext compiledCode and: [ aContext pc between: each value and: (stops at: index) ]) ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'private' }
Breakpoint >> verdictAt: aContext [
	"A Boolean, or a String that says what went wrong."
	^ [ | frame variables answer |
		frame := DebuggerFrame on: aContext of: nil.
		variables := frame variables asArray.
		answer := (frame receiver executeMethod: (self testFor: frame receiver class names: (variables collect: [ :each | each name ])))
			valueWithArguments: (variables collect: [ :each | each value ]).
		(answer == true or: [ answer == false ]) ifTrue: [ answer ] ifFalse: [ 'its condition is not a Boolean' ] ]
		on: Error , UnhandledException
		do: [ :error | 'its condition failed: ' , error description ]
]

{ #category : 'private' }
Breakpoint >> testFor: aClass names: names [
	"A method that answers my condition as a block. The variables are its arguments, so processes can share it."
	| last source |
	last := test.
	(last notNil and: [ last first == aClass and: [ last second = names ] ]) ifTrue: [ ^ last third ].
	source := String streamContents: [ :stream |
		stream nextPut: $[.
		names do: [ :each | stream nextPutAll: ' :'; nextPutAll: each ].
		stream nextPutAll: (names ifEmpty: [ '' ] ifNotEmpty: [ ' |' ]); lf; nextPutAll: condition; lf; nextPut: $] ].
	test := last := { aClass. names. Debugger current workspace compile: source from: '<condition>' for: aClass with: #() }.
	^ last third
]
