"
Answers an editor's requests in the Debug Adapter Protocol. The weft command frames the messages, and itself answers initialize and disconnect.

Each request is a method of the same name in the protocol 'requests', which answers the body of the response. Frames and variable references are indexes into handles, and last until the program goes on. breakpoints holds those of each source, so that the next request for that source replaces them.
"
Class {
	#name : 'DebugAdapter',
	#superclass : 'Object',
	#instVars : [ 'debugger', 'isLaunched', 'isConfigured', 'mayStart', 'stopsAtEntry', 'hasStarted', 'firstLine', 'firstColumn', 'threads', 'lastThread', 'stops', 'handles', 'sources', 'breakpoints' ],
	#package : 'Debugger-Adapter'
}

{ #category : 'accessing' }
DebugAdapter class >> requests [
	^ #( launch configurationDone terminate setBreakpoints setFunctionBreakpoints setExceptionBreakpoints
		continue next stepIn stepOut pause restartFrame threads stackTrace scopes variables setVariable evaluate source exceptionInfo )
]

{ #category : 'accessing' }
DebugAdapter >> debugger: aDebugger [
	debugger := aDebugger
]

{ #category : 'initialization' }
DebugAdapter >> initialize [
	isLaunched := isConfigured := stopsAtEntry := hasStarted := false.
	mayStart := Semaphore new.
	firstLine := firstColumn := 1.
	lastThread := 0.
	threads := WeakIdentityKeyDictionary new.
	stops := IdentityDictionary new.
	handles := OrderedCollection new.
	sources := OrderedCollection new.
	breakpoints := Dictionary new
]

{ #category : 'running' }
DebugAdapter >> awaitStart [
	"For the main process. Answers whether the program is to stop at its first statement."
	Process active name: 'main'; traps: false.
	debugger fork: [ [ | request | request := self receive. debugger post: [ self serve: (STONJSON fromString: request) ] ] repeat ].
	debugger fork: [ [ (Delay forMilliseconds: 50) wait. debugger post: [ self tick ] ] repeat ].
	mayStart wait.
	hasStarted := true.
	Process active traps: nil.
	^ stopsAtEntry
]

{ #category : 'running' }
DebugAdapter >> stoppedAt: aStop [
	| body |
	stops removeAll; at: aStop process put: aStop.
	handles removeAll.
	body := { #reason -> (self reasonOf: aStop). #threadId -> (self idOf: aStop process). #allThreadsStopped -> true } asDictionary.
	aStop exception ifNotNil: [ :exception | body at: #text put: (debugger descriptionOf: exception) ].
	aStop reason == #deadlock ifTrue: [ body at: #description put: 'Deadlock: every process is waiting' ].
	aStop breakpoint ifNotNil: [ :breakpoint | body at: #hitBreakpointIds put: { breakpoint number } ].
	aStop remark ifNotNil: [ :remark | body at: #text put: 'Stopped because ' , remark ].
	self send: { #type -> 'event'. #event -> 'stopped'. #body -> body }
]

{ #category : 'running' }
DebugAdapter >> tick [
	"The VM sees no deadlock while I wait for a request, and would hold output back until its buffer is full."
	Stdio stdout flush.
	(hasStarted and: [ debugger isStopped not ]) ifTrue: [ debugger pauseIfDeadlocked ]
]

{ #category : 'running' }
DebugAdapter >> serve: request [
	| command response |
	command := request at: 'command' ifAbsent: [ '' ].
	command = 'initialize' ifTrue: [ ^ self noteClient: (self argumentsOf: request) ].
	response := [
		(self class requests includes: command asSymbol) ifFalse: [ self error: 'Weft does not support ' , command ].
		{ #success -> true. #body -> (self perform: (command , ':') asSymbol with: (self argumentsOf: request)) asDictionary } ]
		on: Error
		do: [ :error | { #success -> false. #message -> error messageText } ].
	self send: { #type -> 'response'. #'request_seq' -> (request at: 'seq' ifAbsent: [ 0 ]). #command -> command } , response
]

{ #category : 'requests' }
DebugAdapter >> launch: arguments [
	isLaunched ifTrue: [ ^ self error: 'A program has been launched already' ].
	isLaunched := true.
	stopsAtEntry := (arguments at: 'stopOnEntry' ifAbsent: [ false ]) == true.
	^ self startIfReady
]

{ #category : 'requests' }
DebugAdapter >> configurationDone: arguments [
	isConfigured := true.
	^ self startIfReady
]

{ #category : 'requests' }
DebugAdapter >> terminate: arguments [
	debugger post: [ debugger quit: 143 ].
	^ #()
]

{ #category : 'requests' }
DebugAdapter >> setBreakpoints: arguments [
	| source method path |
	source := self required: 'source' in: arguments.
	method := sources at: (source at: 'sourceReference' ifAbsent: [ 0 ]) ifAbsent: [ nil ].
	path := method ifNil: [ self required: 'path' in: source ].
	^ self replace: (method ifNil: [ path ]) with: arguments making: [ :each |
		| line |
		line := (self required: 'line' in: each) + 1 - firstLine.
		method ifNil: [ Breakpoint atLine: line ofFile: path ] ifNotNil: [ Breakpoint atLine: line ofMethod: method ] ]
]

{ #category : 'requests' }
DebugAdapter >> setFunctionBreakpoints: arguments [
	^ self replace: #(functions) with: arguments making: [ :each |
		[ Breakpoint atMethod: (self required: 'name' in: each) ] on: Error do: [ Breakpoint nowhere ] ]
]

{ #category : 'requests' }
DebugAdapter >> setExceptionBreakpoints: arguments [
	| filters |
	filters := self required: 'filters' in: arguments.
	debugger stopsAtErrors: (filters includes: 'uncaught').
	debugger removeAll: (debugger breakpoints select: [ :each | each isKindOf: SignalBreakpoint ]).
	(filters includes: 'all') ifTrue: [ debugger add: SignalBreakpoint new ].
	^ #()
]

{ #category : 'requests' }
DebugAdapter >> continue: arguments [
	debugger isStopped ifTrue: [
		(stops anySatisfy: [ :each | each reason == #deadlock ]) ifTrue: [ debugger post: [ debugger quit: 1 ] ] ifFalse: [ debugger continue ] ].
	^ { #allThreadsContinued -> true }
]

{ #category : 'requests' }
DebugAdapter >> next: arguments [
	"Stepping over a send still stops in this method's blocks, as it would in the body of a loop."
	^ self step: #through with: arguments
]

{ #category : 'requests' }
DebugAdapter >> stepIn: arguments [
	^ self step: #into with: arguments
]

{ #category : 'requests' }
DebugAdapter >> stepOut: arguments [
	^ self step: #out with: arguments
]

{ #category : 'requests' }
DebugAdapter >> pause: arguments [
	debugger post: [ debugger pauseFor: #pause ].
	^ #()
]

{ #category : 'requests' }
DebugAdapter >> restartFrame: arguments [
	| frame |
	frame := self frameIn: arguments.
	debugger restart: frame context of: frame stop.
	^ #()
]

{ #category : 'requests' }
DebugAdapter >> threads: arguments [
	^ { #threads -> (debugger processes collect: [ :each |
		{ #id -> (self idOf: each). #name -> (each givenName ifNil: [ 'process ' , (self idOf: each) printString ]) } asDictionary ]) }
]

{ #category : 'requests' }
DebugAdapter >> stackTrace: arguments [
	| stop first count last |
	stop := self stopIn: arguments.
	first := arguments at: 'startFrame' ifAbsent: [ 0 ].
	count := arguments at: 'levels' ifAbsent: [ 0 ].
	last := first + (count = 0 ifTrue: [ 1000 ] ifFalse: [ count ]) min: stop contexts size.
	^ { #stackFrames -> ((first + 1 to: last) collect: [ :each | self describeFrame: (stop frameAt: each) isFocus: each >= stop focus ]).
		#totalFrames -> stop contexts size }
]

{ #category : 'requests' }
DebugAdapter >> scopes: arguments [
	| frame |
	frame := self frameIn: arguments.
	^ { #scopes -> {
		{ #name -> 'Locals'. #presentationHint -> 'locals'. #expensive -> false. #variablesReference -> (self handleOf: (AdapterScope of: frame)) } asDictionary.
		{ #name -> 'Receiver'. #expensive -> false. #variablesReference -> (self handleOf: (AdapterScope of: frame receiver in: frame)) } asDictionary } }
]

{ #category : 'requests' }
DebugAdapter >> variables: arguments [
	| scope variables |
	scope := self scopeIn: arguments.
	variables := self run: [
		scope
			variables: (arguments at: 'filter' ifAbsent: [ nil ])
			skipping: (arguments at: 'start' ifAbsent: [ 0 ])
			count: (arguments at: 'count' ifAbsent: [ 0 ]) ].
	^ { #variables -> (variables asArray collect: [ :each |
		({ #name -> each name asString } , (self describe: each value as: #value in: scope frame)) asDictionary ]) }
]

{ #category : 'requests' }
DebugAdapter >> setVariable: arguments [
	| scope name value |
	scope := self scopeIn: arguments.
	name := self required: 'name' in: arguments.
	value := self evaluate: (self required: 'value' in: arguments) in: scope frame.
	self run: [ (scope variableNamed: name) value: value ].
	^ self describe: value as: #value in: scope frame
]

{ #category : 'requests' }
DebugAdapter >> evaluate: arguments [
	| frame source |
	frame := (arguments includesKey: 'frameId') ifTrue: [ self frameIn: arguments ].
	source := self required: 'expression' in: arguments.
	(arguments at: 'context' ifAbsent: [ 'repl' ]) = 'repl' ifTrue: [ source := self define: source ].
	^ self describe: (self evaluate: source in: frame) as: #result in: frame
]

{ #category : 'requests' }
DebugAdapter >> source: arguments [
	"Blank lines keep the method's lines where they are in its file."
	| method |
	method := sources at: (self required: 'sourceReference' in: arguments) ifAbsent: [ ^ self error: 'There is no such source' ].
	^ { #content -> ((String new: method firstLine - 1 withAll: Character lf) , method placedSourceCode withUnixLineEndings) }
]

{ #category : 'requests' }
DebugAdapter >> exceptionInfo: arguments [
	| stop exception |
	stop := self stopIn: arguments.
	exception := stop exception ifNil: [ ^ self error: 'This process did not stop for an exception' ].
	^ { #exceptionId -> exception class name asString.
		#description -> (debugger descriptionOf: exception).
		#breakMode -> (stop reason == #signal ifTrue: [ 'always' ] ifFalse: [ 'unhandled' ]) }
]

{ #category : 'describing' }
DebugAdapter >> reasonOf: aStop [
	(#( error signal ) includes: aStop reason) ifTrue: [ ^ 'exception' ].
	aStop reason == #halt ifTrue: [ ^ 'breakpoint' ].
	(#( deadlock ended ) includes: aStop reason) ifTrue: [ ^ 'pause' ].
	((breakpoints at: #(functions) ifAbsent: [ #() ]) includes: aStop breakpoint) ifTrue: [ ^ 'function breakpoint' ].
	^ aStop reason asString
]

{ #category : 'describing' }
DebugAdapter >> describeFrame: aFrame isFocus: aBoolean [
	"Editors show the first frame whose source is not de-emphasised."
	| source |
	source := self sourceOf: aFrame context method.
	aBoolean ifFalse: [ source at: #presentationHint put: 'deemphasize' ].
	^ { #id -> (self handleOf: aFrame). #name -> aFrame name. #source -> source.
		#line -> (aFrame line - 1 + firstLine). #column -> (aFrame column - 1 + firstColumn) } asDictionary
]

{ #category : 'describing' }
DebugAdapter >> sourceOf: aMethod [
	| file |
	file := aMethod sourceFile asFileReference.
	(aMethod isInLibrary not and: [ file isFile ]) ifTrue: [ ^ { #name -> file basename. #path -> file fullName } asDictionary ].
	(sources identityIncludes: aMethod) ifFalse: [ sources add: aMethod ].
	^ { #name -> (aMethod methodClass name , '>>' , aMethod selector , '.st') asString. #sourceReference -> (sources identityIndexOf: aMethod) } asDictionary
]

{ #category : 'describing' }
DebugAdapter >> describe: anObject as: key in: aFrame [
	| size fields |
	size := (debugger evaluate: [ (DebuggerInspector on: anObject) size + 0 ] within: debugger printingLimit) valueIfFailed: [ :reason | 0 ].
	fields := anObject class instSize.
	^ { key -> (debugger printStringOf: anObject limit: (key == #result ifTrue: [ 10000 ] ifFalse: [ 200 ])).
		#type -> anObject class name asString.
		#namedVariables -> fields.
		#indexedVariables -> size.
		#variablesReference -> (size + fields = 0 ifTrue: [ 0 ] ifFalse: [ self handleOf: (AdapterScope of: anObject in: aFrame) ]) }
]

{ #category : 'describing' }
DebugAdapter >> describeBreakpoint: aBreakpoint [
	aBreakpoint places ifEmpty: [ ^ { #id -> aBreakpoint number. #verified -> false. #message -> 'There is no code here' } asDictionary ].
	^ { #id -> aBreakpoint number. #verified -> true. #line -> (aBreakpoint line - 1 + firstLine). #source -> (self sourceOf: aBreakpoint method) } asDictionary
]

{ #category : 'private' }
DebugAdapter >> noteClient: arguments [
	firstLine := (arguments at: 'linesStartAt1' ifAbsent: [ true ]) == false ifTrue: [ 0 ] ifFalse: [ 1 ].
	firstColumn := (arguments at: 'columnsStartAt1' ifAbsent: [ true ]) == false ifTrue: [ 0 ] ifFalse: [ 1 ]
]

{ #category : 'private' }
DebugAdapter >> startIfReady [
	(isLaunched and: [ isConfigured ]) ifTrue: [ debugger post: [ mayStart signal ] ].
	^ #()
]

{ #category : 'private' }
DebugAdapter >> argumentsOf: request [
	| arguments |
	arguments := request at: 'arguments' ifAbsent: [ nil ].
	^ arguments isDictionary ifTrue: [ arguments reject: [ :each | each isNil ] ] ifFalse: [ Dictionary new ]
]

{ #category : 'private' }
DebugAdapter >> required: name in: arguments [
	^ arguments at: name ifAbsent: [ self error: 'The request lacks ' , name ]
]

{ #category : 'private' }
DebugAdapter >> replace: key with: arguments making: aBlock [
	| fresh |
	fresh := (arguments at: 'breakpoints' ifAbsent: [ #() ]) collect: [ :each |
		(aBlock value: each) condition: ((each at: 'condition' ifAbsent: [ nil ]) ifNotNil: [ :source | source trimBoth ifEmpty: [ nil ] ]) ].
	debugger removeAll: (breakpoints at: key ifAbsent: [ #() ]).
	breakpoints at: key put: fresh.
	^ { #breakpoints -> (fresh collect: [ :each | self describeBreakpoint: (debugger add: each) ]) }
]

{ #category : 'private' }
DebugAdapter >> step: kind with: arguments [
	| stop isWord |
	stop := self stopIn: arguments.
	stop contexts ifEmpty: [ ^ self error: 'This process has no activations' ].
	isWord := kind ~~ #out and: [ (arguments at: 'granularity' ifAbsent: [ nil ]) = 'instruction' ].
	debugger step: (isWord ifTrue: [ #word ] ifFalse: [ kind ]) in: (stop contexts at: stop focus) of: stop.
	^ #()
]

{ #category : 'private' }
DebugAdapter >> define: source [
	| statements |
	statements := debugger workspace define: source from: '<define>'.
	statements = source ifFalse: [ debugger noteDefinitions ].
	^ statements
]

{ #category : 'private' }
DebugAdapter >> evaluate: source in: aFrameOrNil [
	| method |
	aFrameOrNil ifNotNil: [ ^ aFrameOrNil evaluate: source in: debugger within: debugger evaluationLimit ].
	method := debugger workspace compile: source from: '<debugger>' for: UndefinedObject with: #().
	^ self run: [ nil executeMethod: method ]
]

{ #category : 'private' }
DebugAdapter >> run: aBlock [
	^ debugger run: aBlock within: debugger evaluationLimit
]

{ #category : 'private' }
DebugAdapter >> idOf: aProcess [
	^ threads at: aProcess ifAbsentPut: [ lastThread := lastThread + 1 ]
]

{ #category : 'private' }
DebugAdapter >> handleOf: anObject [
	handles add: anObject.
	^ handles size
]

{ #category : 'private' }
DebugAdapter >> handle: name in: arguments kind: aClass [
	| found |
	found := handles at: (self required: name in: arguments) ifAbsent: [ nil ].
	(found class == aClass and: [ debugger isStopped or: [ aClass == AdapterScope and: [ found frame isNil ] ] ])
		ifFalse: [ ^ self error: 'This ' , name , ' is unknown, or out of date' ].
	^ found
]

{ #category : 'private' }
DebugAdapter >> frameIn: arguments [
	^ self handle: 'frameId' in: arguments kind: DebuggerFrame
]

{ #category : 'private' }
DebugAdapter >> scopeIn: arguments [
	^ self handle: 'variablesReference' in: arguments kind: AdapterScope
]

{ #category : 'private' }
DebugAdapter >> stopIn: arguments [
	| id process |
	debugger isStopped ifFalse: [ ^ self error: 'The program is running' ].
	id := self required: 'threadId' in: arguments.
	process := debugger processes detect: [ :each | (self idOf: each) = id ] ifNone: [ ^ self error: 'There is no such thread' ].
	^ stops at: process ifAbsentPut: [ debugger stopOf: process ]
]

{ #category : 'private' }
DebugAdapter >> send: fields [
	Stdio stdout flush.
	self basicSend: (STONJSON toString: fields asDictionary)
]

{ #category : 'private' }
DebugAdapter >> basicSend: aString [
	<primitive: 'adapterSend'>
	^ self primitiveFailed: #send:
]

{ #category : 'private' }
DebugAdapter >> receive [
	<primitive: 'adapterReceive'>
	^ self primitiveFailed: #receive
]
