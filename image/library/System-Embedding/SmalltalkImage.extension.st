Extension { #name : 'SmalltalkImage' }

{ #category : '*System-Embedding' }
SmalltalkImage >> runEmbeddedWith: argumentsOrNil [
	"What a program that embeds Weft sends. Runs what is pending and, if there are arguments, the block that this answers.
	Answers an Array of the value, or of the class, message and trace of an exception that nothing handled."
	Processor initialize.
	^ [
		| value |
		value := self finishLoading.
		{ argumentsOrNil ifNil: [ value ] ifNotNil: [ self call: value forEmbedderWith: argumentsOrNil ] } ]
		on: UnhandledError
		do: [ :unhandled | self describeForEmbedder: unhandled exception ]
]

{ #category : '*System-Embedding' }
SmalltalkImage >> describeForEmbedder: anException [
	^ {
		anException class name.
		[ anException messageText asString ] on: Error do: [ '' ].
		String streamContents: [ :stream |
			anException signalerContext ifNotNil: [ :context | context printTraceOn: stream limit: 120 ] ] }
]

{ #category : '*System-Embedding' }
SmalltalkImage >> forgetPending [
	"Drops the do-its of a load that failed. The classes that it did define are still initialized."
	pending := pending reject: [ :step | step class == CompiledMethod ]
]

{ #category : '*System-Embedding' }
SmalltalkImage >> call: aBlock forEmbedderWith: arguments [
	"Any object would answer itself, which would hide the embedder's slip."
	(aBlock class whichClassIncludesSelector: #valueWithArguments:) == Object ifTrue: [
		^ self error: aBlock printString , ' is not a block' ].
	^ aBlock valueWithArguments: arguments
]
