Extension { #name : 'CompiledCode' }

{ #category : '*Debugger' }
CompiledCode >> isInLibrary [
	^ self sourceFile isNil or: [ (self sourceFile includesSubstring: 'library/') and: [
		self methodClass instanceSide isLibraryClass and: [ self method isDoIt not ] ] ]
]

{ #category : '*Debugger' }
CompiledCode >> isInDebugger [
	^ self isInLibrary and: [ self sourceFile notNil and: [ self sourceFile includesSubstring: 'library/Debugger' ] ]
]

{ #category : '*Debugger' }
CompiledCode >> operationNames [
	<primitive: 'codeOperations'>
	^ #()
]

{ #category : '*Debugger' }
CompiledCode >> stopsAt: operation [
	^ self stopsAt: operation among: self operationNames
]

{ #category : '*Debugger' }
CompiledCode >> stopsAt: operation among: names [
	"Steps end at sends and returns, and at the assignments and tests that have no send to stand for them."
	| name before |
	name := names at: operation + 1.
	(name endsWith: 'Send') ifTrue: [ ^ (self isCountingAt: operation among: names) not ].
	(name beginsWith: 'Push') ifTrue: [ ^ #( JumpIfTrue JumpIfFalse ) includes: (names at: operation + 2) ].
	before := operation.
	[ before > 0 and: [ (names at: before) == #Dup ] ] whileTrue: [ before := before - 1 ].
	before := names at: before ifAbsent: [ ^ false ].
	(name beginsWith: 'Return') ifTrue: [ ^ before ~~ #ReturnFromHome ].
	((name beginsWith: 'Store') or: [ name endsWith: 'Nil' ]) ifFalse: [ ^ false ].
	^ ((before endsWith: 'Send') or: [ before beginsWith: 'Store' ]) not and: [ (self sourceRangeAt: operation) notEmpty ]
]

{ #category : '*Debugger' }
CompiledCode >> isCountingAt: operation among: names [
	"Whether it is the addition that the compiler makes for an inlined #to:do:."
	^ (names at: operation + 2) == #StoreLocal and: [ (names at: operation + 3) == #Jump and: [
		(self sourceRangeAt: operation) = (self sourceRangeAt: operation + 1) ] ]
]

{ #category : '*Debugger' }
CompiledCode >> stopOperations [
	| names |
	names := self operationNames.
	^ (0 to: names size - 1) select: [ :each | self stopsAt: each among: names ]
]

{ #category : '*Debugger' }
CompiledCode >> stopLines [
	^ self stopOperations collect: [ :each | self lineAt: each ]
]

{ #category : '*Debugger' }
CompiledCode >> entryOperation [
	"One that runs once in each activation, before anything has happened."
	| first |
	first := self stopOperations first.
	^ ((self operationNames first: first) includes: #LoopHead) ifTrue: [ 0 ] ifFalse: [ self operandsOf: first from: 0 ]
]

{ #category : '*Debugger' }
CompiledCode >> operandsOf: operation from: firstLine [
	"The first of the pushes that lead up to it, so that a variable can be changed before it is read."
	| names first |
	names := self operationNames.
	first := operation.
	[ first > 0 and: [ (self isPush: (names at: first)) and: [ (self lineAt: first - 1) >= firstLine and: [ (self stopsAt: first - 1 among: names) not ] ] ] ]
		whileTrue: [ first := first - 1 ].
	^ first
]

{ #category : '*Debugger' }
CompiledCode >> stopAfter: operation [
	"The stop that it leads up to with nothing but pushes, or else itself."
	| names next |
	names := self operationNames.
	next := operation.
	[ self stopsAt: next among: names ] whileFalse: [
		(self isPush: (names at: next + 1)) ifFalse: [ ^ operation ].
		next := next + 1 ].
	^ next
]

{ #category : '*Debugger' }
CompiledCode >> isPush: anOperationName [
	^ (anOperationName beginsWith: 'Push') or: [ #( Dup MakeBlock MakeStackBlock MakeArray ) includes: anOperationName ]
]
