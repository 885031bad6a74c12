"
Stops wherever an Error is signalled, before any handler has seen it.
"
Class {
	#name : 'SignalBreakpoint',
	#superclass : 'Breakpoint',
	#package : 'Debugger'
}

{ #category : 'instance creation' }
SignalBreakpoint class >> new [
	^ super new setFinder: [ { (Exception >> #signal) -> (Exception >> #signal) entryOperation } ]
]

{ #category : 'stopping' }
SignalBreakpoint >> stopAt: aContext [
	| error signaler |
	(super stopAt: aContext) ifNil: [ ^ nil ].
	error := aContext receiver.
	(error isKindOf: Error) ifFalse: [ ^ nil ].
	signaler := aContext findContextSuchThat: [ :each | each receiver ~~ error and: [ each receiver ~~ error class ] ].
	^ (DebuggerStop at: signaler reason: #signal) exception: error
]
