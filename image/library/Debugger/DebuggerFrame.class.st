"
An activation as the debugger shows it. In a block, the variables of the live activations around it are in reach too, whether or not the block uses them.
"
Class {
	#name : 'DebuggerFrame',
	#superclass : 'Object',
	#instVars : [ 'context', 'stop' ],
	#package : 'Debugger'
}

{ #category : 'instance creation' }
DebuggerFrame class >> on: aContext of: aStop [
	^ self new setContext: aContext stop: aStop
]

{ #category : 'initialization' }
DebuggerFrame >> setContext: aContext stop: aStop [
	context := aContext.
	stop := aStop
]

{ #category : 'accessing' }
DebuggerFrame >> context [
	^ context
]

{ #category : 'accessing' }
DebuggerFrame >> stop [
	^ stop
]

{ #category : 'accessing' }
DebuggerFrame >> name [
	^ String streamContents: [ :stream |
		context isBlockContext ifTrue: [ stream nextPutAll: '[] in ' ].
		stream nextPutAll: context methodClass name; nextPutAll: '>>'; nextPutAll: context selector ]
]

{ #category : 'accessing' }
DebuggerFrame >> line [
	^ context compiledCode lineAt: context shownOperation
]

{ #category : 'accessing' }
DebuggerFrame >> column [
	^ context compiledCode columnAt: context shownOperation
]

{ #category : 'accessing' }
DebuggerFrame >> receiver [
	"A block that uses nothing of its surroundings has none of its own."
	^ context receiver ifNil: [ context home ifNotNil: [ :home | home receiver ] ]
]

{ #category : 'accessing' }
DebuggerFrame >> variables [
	"The arguments and temporaries, as DebuggerVariables."
	| variables |
	variables := OrderedCollection new.
	self holders keysAndValuesDo: [ :name :holder |
		variables add: (DebuggerVariable named: name value: (holder tempNamed: name) setter: [ :value | self assign: name in: holder to: value ]) ].
	^ variables
]

{ #category : 'accessing' }
DebuggerFrame >> receiverVariable [
	^ DebuggerVariable named: 'self' value: self receiver setter: nil
]

{ #category : 'evaluating' }
DebuggerFrame >> evaluate: source in: aDebugger within: millisecondsOrNil [
	| variables bindings receiver method |
	variables := self variables.
	bindings := variables collect: [ :each | Binding key: each name value: each value ].
	receiver := self receiver.
	method := aDebugger workspace compile: source from: '<debugger>' for: receiver class with: bindings.
	^ [ aDebugger run: [ self adoptLocals. receiver executeMethod: method ] within: millisecondsOrNil ] ensure: [
		variables with: bindings do: [ :variable :binding | binding value == variable value ifFalse: [ variable value: binding value ] ] ]
]

{ #category : 'private' }
DebuggerFrame >> adoptLocals [
	"So that an expression sees the dynamic variables of the stopped process."
	stop process localsDo: [ :variable :value | Process active localAt: variable put: value ]
]

{ #category : 'private' }
DebuggerFrame >> holders [
	"The activation that has each variable, by its name."
	| holders each |
	holders := OrderedDictionary new.
	each := context.
	[ each isNil ] whileFalse: [
		each tempNames do: [ :name | holders at: name ifAbsentPut: [ each ] ].
		each := each outerContext ].
	^ holders
]

{ #category : 'private' }
DebuggerFrame >> assign: name in: holder to: value [
	"A variable that the program never assigns again is copied into each block that uses it."
	| old owner |
	stop checkChangeable.
	old := holder tempNamed: name.
	owner := holder declarerOf: name.
	(owner method isDoIt and: [ owner method tempNames includes: name ]) ifTrue: [ ^ self assign: name inScript: owner method from: old to: value ].
	stop contexts do: [ :each |
		(each method == holder method and: [ (each tempNames includes: name) and: [
			(each declarerOf: name) == owner and: [ (each tempNamed: name) == old ] ] ]) ifTrue: [ each assign: name to: value ] ].
	"The blocks that it has passed on may not be running just now."
	(stop contexts copyUpTo: owner) do: [ :each |
		(each arguments copyWith: each receiver) do: [ :block |
			(block class == BlockClosure and: [ block compiledBlock outerCode == owner compiledCode ])
				ifTrue: [ block replaceCopyOf: name from: old to: value ] ] ]
]

{ #category : 'private' }
DebuggerFrame >> assign: name inScript: aMethod from: old to: value [
	"A script runs once, so every copy is of the same variable, whichever process or closure has it."
	| contexts |
	contexts := Debugger current processes flatCollect: [ :each | (Debugger current stopOf: each) contexts ] as: Array.
	contexts do: [ :each |
		(each method == aMethod and: [ (each tempNames includes: name) and: [ (each tempNamed: name) == old ] ]) ifTrue: [ each tempNamed: name put: value ] ].
	BlockClosure allInstances do: [ :each | each homeMethod == aMethod ifTrue: [ each replaceCopyOf: name from: old to: value ] ]
]
