"
Blocks that the real libc calls.
"
Class {
	#name : 'CCallbackTest',
	#superclass : 'TestCase',
	#package : 'System-Foreign-Tests'
}

{ #category : 'calling' }
CCallbackTest >> sort: anArray by: aCallback [
	FFICallback primQsort: anArray with: anArray size with: 4 with: aCallback.
	^ anArray asArray
]

{ #category : 'calling' }
CCallbackTest >> comparing: aBlock [
	^ FFICallback
		signature: #(int (const void *a, const void *b))
		block: [ :a :b | aBlock value: (a signedLongAt: 1) value: (b signedLongAt: 1) ]
]

{ #category : 'calling' }
CCallbackTest >> threadId [
	^ self ffiCall: #(ulong pthread_self(void))
]

{ #category : 'calling' }
CCallbackTest >> start: thread running: callback with: argument [
	^ self ffiCall: #(int pthread_create(void *thread, NULL, FFICallback callback, size_t argument))
]

{ #category : 'calling' }
CCallbackTest >> join: thread into: result [
	^ self ffiCall: #(int pthread_join(ulong thread, void **result))
]

{ #category : 'tests' }
CCallbackTest >> testSorting [
	self assert: (self sort: (IntegerArray withAll: #(3 -1 2)) by: (self comparing: [ :a :b | b - a ])) equals: #(3 2 -1)
]

{ #category : 'tests' }
CCallbackTest >> testTheBlockRunsInTheCallingProcess [
	| processes |
	processes := IdentitySet new.
	self sort: (IntegerArray withAll: #(2 1)) by: (self comparing: [ :a :b | processes add: Processor activeProcess. 0 ]).
	self assert: processes asArray equals: { Processor activeProcess }
]

{ #category : 'tests' }
CCallbackTest >> testNestedCallsStayOnTheThreadOfTheOuterCall [
	| threads inner outer |
	threads := Set new.
	inner := self comparing: [ :a :b | threads add: self threadId. a - b ].
	outer := self comparing: [ :a :b |
		threads add: self threadId.
		Processor yield.
		self assert: (self sort: (IntegerArray withAll: #(9 8)) by: inner) equals: #(8 9).
		a - b ].
	self assert: (self sort: (IntegerArray withAll: #(3 1 2)) by: outer) equals: #(1 2 3).
	self assert: threads size equals: 1
]

{ #category : 'tests' }
CCallbackTest >> testAnErrorReachesTheCallerAndCFinishes [
	| count failing |
	count := 0.
	failing := self comparing: [ :a :b | count := count + 1. a / 0 ].
	self should: [ self sort: (IntegerArray withAll: #(4 3 2 1)) by: failing ] raise: ZeroDivide.
	self assert: count equals: 1.
	self assert: (self sort: (IntegerArray withAll: #(2 1)) by: (self comparing: [ :a :b | a - b ])) equals: #(1 2)
]

{ #category : 'tests' }
CCallbackTest >> testAWrongResultIsRefused [
	{ 'text'. nil. 2 raisedTo: 40 } do: [ :each |
		self should: [ self sort: (IntegerArray withAll: #(2 1)) by: (self comparing: [ :a :b | each ]) ] raise: FFICallError ].
	self should: [ (FFICallback signature: #(int (int)) block: [ 1 ]) thunk ] raise: FFICallError
]

{ #category : 'tests' }
CCallbackTest >> testProcessesCallBackAtOnce [
	| compare sorted |
	compare := self comparing: [ :a :b | a - b ].
	sorted := (1 to: 4) parallelCollect: [ :n | self sort: (IntegerArray withAll: (n + 20 to: n by: -1)) by: compare ].
	self assert: sorted equals: ((1 to: 4) collect: [ :n | (n to: n + 20) asArray ])
]

{ #category : 'tests' }
CCallbackTest >> testACallFromAThreadOfCsOwn [
	| thread result callback seen |
	callback := FFICallback signature: #(size_t (size_t)) block: [ :n | seen := self threadId. n + 1 ].
	thread := ByteArray new: 8.
	result := ExternalAddress null.
	self assert: (self start: thread running: callback with: 41) equals: 0.
	self assert: (self join: (thread platformUnsignedLongAt: 1) into: result) equals: 0.
	self assert: result asInteger equals: 42.
	self assert: seen equals: (thread platformUnsignedLongAt: 1).
	callback free
]

{ #category : 'tests' }
CCallbackTest >> testArgumentsOfEveryKind [
	| callback |
	callback := FFICallback
		signature: #(double (char, unsigned char, bool, const char *, float, int64, short, int, long, double))
		block: [ :a :b :c :d :e :f :g :h :i :j |
			self assert: { a. b. c. d. e. f. g. h. i } equals: #($é 200 true 'añ' 1.5 -5 -6 7 8).
			j * 2 ].
	self assert: (callback invokeAsFunctionWithArguments: #($é 200 true 'añ' 1.5 -5 -6 7 8 0.25)) equals: 0.5
]

{ #category : 'tests' }
CCallbackTest >> testAFreedCallbackAnswersZero [
	| callback pointer |
	callback := FFICallback signature: #(int (void)) block: [ 7 ].
	pointer := callback thunk copy.
	self assert: (FFICallback forAddress: pointer) identicalTo: callback.
	self assert: (pointer callAs: #(int (void)) withArguments: #()) equals: 7.
	callback free.
	self assert: (pointer callAs: #(int (void)) withArguments: #()) equals: 0
]

{ #category : 'tests' }
CCallbackTest >> testTerminationLetsCFinish [
	| entered waiting numbers sorter |
	entered := Semaphore new.
	waiting := self comparing: [ :a :b | entered signal. Semaphore new wait ].
	numbers := IntegerArray withAll: #(3 2 1).
	sorter := [ [ self sort: numbers by: waiting ] ensure: [
		self sort: numbers by: (self comparing: [ :a :b | a - b ]) ] ] fork.
	entered wait.
	sorter terminate.
	self assert: numbers asArray equals: #(1 2 3)
]

{ #category : 'calling' }
CCallbackTest >> halve: x [
	^ self ffiCall: #(float halve(float x)) options: #(optCallbackCall)
]

{ #category : 'tests' }
CCallbackTest >> testACallbackStandsInForAFunction [
	FFICallbackFunctionResolution registerCallback: (FFICallback signature: #(float (float)) block: [ :x | x / 2 ]) as: #halve.
	[ self assert: (self halve: 3) equals: 1.5 ] ensure: [ FFICallbackFunctionResolution unregister: #halve ].
	self should: [ self halve: 3 ] raise: FFICallError
]
