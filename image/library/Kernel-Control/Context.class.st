"
An activation of a method or block. I am made only when a program asks for me, with thisContext or #sender.

Locals are counted from zero: self, the arguments, and then the rest.
"
Class {
	#name : 'Context',
	#superclass : 'Object',
	#instVars : [ 'frame', 'isLive' ],
	#package : 'Kernel-Control'
}

{ #category : 'instance creation' }
Context class >> ofFrame: aFrame [
	"Nil for anything but a Frame."
	<primitive: 'contextOfFrame'>
	^ nil
]

{ #category : 'controlling' }
Context class >> unwindTo: last thenSend: selector to: receiver with: arguments [
	"Runs the cleanups that are younger than last, or all for nil. Each runs in its own activation's place,
	so it sees the handlers around that, and runs once whatever it does."
	| cleanup |
	cleanup := thisContext nextCleanupBefore: last.
	[ cleanup notNil and: [ cleanup isCleanupUnderWay ] ] whileTrue: [
		cleanup takeDeferred value.
		cleanup := cleanup nextCleanupBefore: last ].
	cleanup ifNil: [ ^ receiver performOwn: selector withArguments: arguments ].
	cleanup
		basicReplaceWith: self
		selector: #run:unwindTo:thenSend:to:with:
		arguments: { cleanup localAt: 1. last. selector. receiver. arguments }
]

{ #category : 'controlling' }
Context class >> run: cleanup unwindTo: last thenSend: selector to: receiver with: arguments [
	"What unwinds everything is ending a process or coroutine, and a cleanup that jumps out must not stop that."
	last
		ifNil: [
			[ BlockClosure runCleanup: cleanup ] ifCurtailed: [
				self unwindTo: nil thenSend: selector to: receiver with: arguments ] ]
		ifNotNil: [ BlockClosure runCleanup: cleanup ].
	^ self unwindTo: last thenSend: selector to: receiver with: arguments
]

{ #category : 'accessing' }
Context >> sender [
	"Nil for the first activation of a process or coroutine."
	<primitive: 'contextSender'>
	^ nil
]

{ #category : 'accessing' }
Context >> compiledCode [
	"The method or block that I run."
	<primitive: 'contextCode'>
	^ self primitiveFailed: #compiledCode
]

{ #category : 'accessing' }
Context >> method [
	^ self compiledCode method
]

{ #category : 'accessing' }
Context >> homeMethod [
	^ self method
]

{ #category : 'accessing' }
Context >> methodClass [
	^ self method methodClass
]

{ #category : 'accessing' }
Context >> selector [
	^ self method selector
]

{ #category : 'accessing' }
Context >> methodSelector [
	^ self selector
]

{ #category : 'accessing' }
Context >> receiver [
	^ self localAt: 0
]

{ #category : 'accessing' }
Context >> numArgs [
	^ self compiledCode numArgs
]

{ #category : 'accessing' }
Context >> arguments [
	^ (1 to: self numArgs) collect: [ :index | self localAt: index ]
]

{ #category : 'accessing' }
Context >> closure [
	^ self isBlockContext ifTrue: [ self localAt: self numArgs + 1 ]
]

{ #category : 'accessing' }
Context >> outerContext [
	"The sender in which my block was made, or nil if that has returned."
	<primitive: 'contextHome'>
	^ nil
]

{ #category : 'accessing' }
Context >> home [
	"The activation of the method around my block, or nil if that has returned."
	self isBlockContext ifFalse: [ ^ self ].
	^ self outerContext ifNotNil: [ :outer | outer home ]
]

{ #category : 'accessing' }
Context >> stack [
	"Me and my senders, the youngest first."
	^ self stackOfSize: SmallInteger maxVal
]

{ #category : 'accessing' }
Context >> stackOfSize: limit [
	| contexts context |
	contexts := OrderedCollection new.
	context := self.
	[ context notNil and: [ contexts size < limit ] ] whileTrue: [
		contexts add: context.
		context := context sender ].
	^ contexts
]

{ #category : 'accessing' }
Context >> findContextSuchThat: aBlock [
	| context |
	context := self.
	[ context isNil or: [ aBlock value: context ] ] whileFalse: [ context := context sender ].
	^ context
]

{ #category : 'accessing' }
Context >> findMethodContextSuchThat: aBlock [
	^ self findContextSuchThat: [ :each | each isBlockContext not and: [ aBlock value: each ] ]
]

{ #category : 'accessing' }
Context >> activeHome [
	^ self home
]

{ #category : 'accessing' }
Context >> bottomContext [
	^ self findContextSuchThat: [ :each | each sender isNil ]
]

{ #category : 'accessing' }
Context >> contextStack [
	^ self stack
]

{ #category : 'accessing' }
Context >> client [
	^ self sender receiver
]

{ #category : 'accessing' }
Context >> size [
	"I have no indexed variables. My two named ones are all my state, so code that saves and restores every
	variable of a Context makes a continuation."
	^ 0
]

{ #category : 'source position' }
Context >> pc [
	"The operation that I am in, counted from zero."
	<primitive: 'contextOperation'>
	^ 0
]

{ #category : 'source position' }
Context >> sourceFile [
	^ self compiledCode sourceFile
]

{ #category : 'source position' }
Context >> line [
	^ self compiledCode lineAt: self pc
]

{ #category : 'source position' }
Context >> column [
	^ self compiledCode columnAt: self pc
]

{ #category : 'source position' }
Context >> sourceCode [
	^ self method sourceCode
]

{ #category : 'source position' }
Context >> sourceRange [
	"The characters of #sourceCode that I am evaluating."
	^ self compiledCode sourceRangeAt: self pc
]

{ #category : 'variables' }
Context >> tempNames [
	"My arguments, and the other variables that are in scope where I stand."
	^ self variables collect: [ :variable | variable first ]
]

{ #category : 'variables' }
Context >> tempNamed: aName [
	| variable |
	variable := self variableNamed: aName.
	^ self localAt: variable second index: variable third
]

{ #category : 'variables' }
Context >> tempNamed: aName put: anObject [
	| variable |
	variable := self variableNamed: aName.
	^ self localAt: variable second index: variable third put: anObject
]

{ #category : 'variables' }
Context >> tempAt: index [
	^ self tempNamed: (self tempNames at: index)
]

{ #category : 'variables' }
Context >> tempAt: index put: anObject [
	^ self tempNamed: (self tempNames at: index) put: anObject
]

{ #category : 'variables' }
Context >> hasTemporaryVariableNamed: aName [
	^ self tempNames anySatisfy: [ :each | each asString = aName asString ]
]

{ #category : 'variables' }
Context >> tempsAndValues [
	^ String streamContents: [ :stream |
		self tempNames do: [ :each |
			stream nextPutAll: each; nextPut: $:; tab; print: (self tempNamed: each); lf ] ]
]

{ #category : 'testing' }
Context >> isContext [
	^ true
]

{ #category : 'testing' }
Context >> isBlockContext [
	^ self compiledCode isCompiledBlock
]

{ #category : 'testing' }
Context >> isDead [
	"Between true and false there is a live Context that has been given another sender."
	^ isLive isNil or: [ isLive == false ]
]

{ #category : 'testing' }
Context >> hasSender: aContext [
	^ self ~~ aContext and: [ (self findContextSuchThat: [ :each | each == aContext ]) notNil ]
]

{ #category : 'testing' }
Context >> hasContext: aContext [
	^ self == aContext or: [ self hasSender: aContext ]
]

{ #category : 'testing' }
Context >> callChainAnySatisfy: aBlock [
	^ (self findContextSuchThat: aBlock) notNil
]

{ #category : 'testing' }
Context >> isExecutingBlock [
	^ self isBlockContext
]

{ #category : 'testing' }
Context >> isActive [
	"Whether the running code will return to me."
	<primitive: 'contextIsActive'>
	^ false
]

{ #category : 'controlling' }
Context >> return [
	^ self return: self receiver
]

{ #category : 'controlling' }
Context >> return: value [
	"Runs the cleanups of the activations that I am waiting for, and then gives value to my sender."
	self isActive ifFalse: [ ^ thisContext cannotReturn: value ].
	Context unwindTo: self thenSend: #basicReturn: to: self with: { value }
]

{ #category : 'controlling' }
Context >> restart [
	"Runs the cleanups of the activations that I am waiting for, and then starts my code again."
	self isBlockContext ifTrue: [
		^ self replaceWithSend: #valueWithArguments: to: self closure with: { self arguments } ].
	^ self replaceWithSend: #withArgs:executeMethod: to: self receiver with: { self arguments. self method }
]

{ #category : 'controlling' }
Context >> replaceWithSend: selector to: receiver with: arguments [
	"Like #return:, but my sender gets the value of this send, which is made after I have ended."
	self isActive ifFalse: [ ^ thisContext cannotReturn: nil ].
	Context
		unwindTo: self
		thenSend: #basicReplaceWith:selector:arguments:
		to: self
		with: { receiver. selector. arguments }
]

{ #category : 'controlling' }
Context >> cannotReturn: value [
	"The VM sends this when my block tries to return from a home that is gone.
	If the error is resumed the block ends with that value; it never runs past the return."
	^ BlockCannotReturn new result: value; signal
]

{ #category : 'controlling' }
Context >> afterCleanupsBefore: last do: aBlock [
	"Evaluates aBlock now or, if cleanups younger than last are under way, as soon as they have ended."
	| cleanup oldest earlier |
	cleanup := self.
	[ (cleanup := cleanup nextCleanupBefore: last) isNil ] whileFalse: [
		cleanup isCleanupUnderWay ifTrue: [ oldest := cleanup ] ].
	oldest ifNil: [ ^ aBlock value ].
	earlier := oldest localAt: 2.
	oldest localAt: 2 index: nil put: [ earlier value. aBlock value ]
]

{ #category : 'changing the sender' }
Context >> swapSender: aContext [
	"Makes me return to aContext, or end my process for nil, and answers the sender that I had. No cleanup runs."
	| old |
	self isDead ifTrue: [ ^ nil ].
	(aContext notNil and: [ aContext isDead ]) ifTrue: [ ^ self error: 'A Context that has returned cannot be a sender' ].
	old := self sender.
	(self basicSender: aContext) ifFalse: [ ^ self error: 'A Context cannot wait for itself' ].
	^ old
]

{ #category : 'changing the sender' }
Context >> privSender: aContext [
	self swapSender: aContext
]

{ #category : 'changing the sender' }
Context >> terminateTo: aContext [
	"Makes aContext my sender. The activations between us end, and run no cleanups."
	| wasSender context |
	wasSender := aContext isNil or: [ self hasSender: aContext ].
	context := self swapSender: aContext.
	[ wasSender and: [ context notNil and: [ context ~~ aContext ] ] ] whileTrue: [ context := context endAndAnswerSender ]
]

{ #category : 'changing the sender' }
Context >> unwindTo: aContext [
	"Runs the cleanups between me and aContext here and now. Their activations leave my senders, so none runs again."
	| younger cleanup last |
	younger := self.
	[ (cleanup := younger nextCleanupBefore: aContext) isNil ] whileFalse: [
		last := cleanup sender method == (BlockClosure >> #ensure:) ifTrue: [ cleanup sender ] ifFalse: [ cleanup ].
		(cleanup isCleanupUnderWay or: [ last == aContext ])
			ifTrue: [ younger := cleanup ]
			ifFalse: [
				younger := younger findContextSuchThat: [ :each | each sender == cleanup ].
				younger swapSender: last sender.
				BlockClosure runCleanup: (cleanup localAt: 1) ] ]
]

{ #category : 'printing' }
Context >> printOn: aStream [
	| class |
	self isBlockContext ifTrue: [ aStream nextPutAll: '[] in ' ].
	class := self methodClass ifNil: [ self receiver class ].
	aStream nextPutAll: class name; nextPutAll: '>>'; nextPutAll: self selector.
	aStream nextPutAll: ' ('; nextPutAll: self sourceFile asString; nextPut: $:; print: self line; nextPut: $)
]

{ #category : 'printing' }
Context >> printTraceOn: aStream limit: lines [
	(StackTrace from: self) printOn: aStream limit: lines
]

{ #category : 'printing' }
Context >> shortStack [
	^ String streamContents: [ :stream | self printTraceOn: stream limit: 20 ]
]

{ #category : 'printing' }
Context >> longStack [
	^ String streamContents: [ :stream | self printTraceOn: stream limit: 100 ]
]

{ #category : 'printing' }
Context >> shortDebugStack [
	^ self shortStack
]

{ #category : 'printing' }
Context >> shortDebugStackOn: aStream [
	self debugStack: 20 on: aStream
]

{ #category : 'printing' }
Context >> debugStackOn: aStream [
	self debugStack: 100 on: aStream
]

{ #category : 'printing' }
Context >> debugStack: lines on: aStream [
	self printTraceOn: aStream limit: lines
]

{ #category : 'printing' }
Context >> errorReportOn: aStream [
	self debugStackOn: aStream
]

{ #category : 'copying' }
Context >> copyStack [
	"A Context and its senders can be read after they have returned, so there is nothing to copy."
	^ self
]

{ #category : 'copying' }
Context >> shallowCopy [
	^ self
]

{ #category : 'private' }
Context >> basicSender: aContext [
	"Answers false if I would be among my own senders."
	<primitive: 'contextSetSender'>
	^ self primitiveFailed: #basicSender:
]

{ #category : 'private' }
Context >> endAndAnswerSender [
	| next |
	next := self sender.
	isLive := false.
	^ next
]

{ #category : 'private' }
Context >> variables [
	^ self compiledCode variablesAt: self pc
]

{ #category : 'private' }
Context >> variableNamed: aName [
	"The innermost of that name."
	^ self variables reversed
		detect: [ :variable | variable first asString = aName asString ]
		ifNone: [ self error: self printString , ' has no variable ' , aName ]
]

{ #category : 'private' }
Context >> localAt: local [
	<primitive: 'contextLocal'>
	^ nil
]

{ #category : 'private' }
Context >> localAt: local index: indexOrNil [
	<primitive: 'contextLocal'>
	^ nil
]

{ #category : 'private' }
Context >> localAt: local index: indexOrNil put: anObject [
	<primitive: 'contextSetLocal'>
	^ self primitiveFailed: #localAt:index:put:
]

{ #category : 'private' }
Context >> nextHandler [
	"The nearest sender whose method is marked <handler>."
	<primitive: 'contextNextHandler'>
	^ nil
]

{ #category : 'private' }
Context >> nextCleanupBefore: last [
	"The nearest sender that is marked <cleanup> and is younger than last, which may be nil."
	<primitive: 'contextNextCleanup'>
	^ nil
]

{ #category : 'private' }
Context >> isCleanupUnderWay [
	^ (self localAt: 0) == BlockClosure
]

{ #category : 'private' }
Context >> takeDeferred [
	^ (self localAt: 2) ifNotNil: [ :deferred | self localAt: 2 index: nil put: nil. deferred ]
]

{ #category : 'private' }
Context >> repetitionsOf: period [
	"{count. context}: how often the period activations from me on recur, and the first one after them."
	<primitive: 'contextRun'>
	^ { 1. nil }
]

{ #category : 'private' }
Context >> basicReturn: value [
	<primitive: 'contextReturn'>
	^ thisContext cannotReturn: value
]

{ #category : 'private' }
Context >> basicReplaceWith: receiver selector: selector arguments: arguments [
	<primitive: 'contextReplace'>
	^ thisContext cannotReturn: nil
]

{ #category : 'private' }
Context >> isBetweenCleanups [
	"Whether I am, or work for, an unwinding. It holds the next cleanup where another would not find it."
	^ (self unwindingsWithin: 2) notEmpty
]

{ #category : 'private' }
Context >> unwindingsWithin: limit [
	"An object for each unwinding among the nearest activations. It is the same from its first cleanup to its last."
	^ (self stackOfSize: limit)
		select: [ :each |
			each methodClass == Context class and: [
				each numArgs > 3 and: [ each selector endsWith: 'thenSend:to:with:' ] ] ]
		thenCollect: [ :each | each arguments last ]
]
