"Objects of every kind that the VM tells apart. Whatever can be changed is made afresh, and nothing else needs it."

Class { #name : 'Zoo', #superclass : 'Object', #instVars : [ 'class', 'specimen' ], #classVars : [ 'Idlers' ] }
Zoo class >> initialize [ Idlers := OrderedCollection new ]
Zoo class >> specimens [ ^ self new specimens ]
Zoo class >> dismiss [
	"A suspended process is collected, whatever has been done to it."
	Idlers do: [ :each | self suspend: each ].
	Idlers removeAll
]
Zoo class >> suspend: aProcess [ ^ self apply: aProcess with: #() to: Process >> #basicSuspend ]
Zoo class >> apply: receiver with: arguments to: aMethod [
	"Sends nothing to the receiver, which may understand nothing."
	<primitive: 188>
	^ nil
]
Zoo >> specimens [ ^ self numbers , self collections , self structures , self activations ]
Zoo >> numbers [
	^ { nil. true. false. 0. 1. 2. 3. 4. 7. -1. -2. 63. 64. 255. 256. 5000. 16r10FFFF + 1. 16r7FFFFFFF. 16rFFFFFFFF.
		1 << 32. 1 << 40. SmallInteger maxVal. SmallInteger minVal. 1 << 60. 1 << 64. -1 << 63. -1 << 200.
		LargePositiveInteger basicNew: 0. LargeNegativeInteger basicNew: 3. LargePositiveInteger basicNew: 16.
		0.0. -1.5. 1.0e300 copy. Float nan. Float infinity. BoxedFloat64 perform: #basicNew: withArguments: #( 0 ) inSuperclass: Behavior. BoxedFloat64 perform: #basicNew: withArguments: #( 3 ) inSuperclass: Behavior.
		1 / 3. $a. Character value: 0. Character value: 16rD800. Character value: 16r10FFFF }
]
Zoo >> collections [
	| cycle |
	cycle := Array new: 2.
	cycle at: 1 put: cycle; at: 2 put: cycle.
	^ { String new. 'a' copy. 'r' copy. 'x ^ 3 +' copy. 'x ^ [ 3 ]' copy. (String new: 3 withAll: (Character value: 200)).
		(WideString new: 2 withAll: (Character value: 16rD800)). WideString new. #size. #at:put:. #+. #''.
		(WideString with: (Character value: 955)) asSymbol. ByteArray new. #[ 255 254 0 128 ] copy. ByteArray new: 3000.
		Array new. { 1 }. { Object new }. { 'a' copy. 2 }. { #size. nil. 1. 2 }. Array new: 5000. cycle. #(1 2) copy beReadOnlyObject; yourself.
		WeakArray new: 2. Float64Array new: 2. OrderedCollection with: 1. Object new. 3 @ 4. Message selector: #size }
]
Zoo >> structures [
	| method |
	class := (Object << #Specimen) slots: #(first second); build.
	class compile: 'first ^ first'; compile: 'run: n | sum | sum := 0. first := [ :x | sum := sum + x. x > 9 ifTrue: [ ^ second ]. Zoo ]. 1 to: n do: first. ^ first'.
	method := class >> #run:.
	specimen := class new.
	^ { class. class class. class newAnonymousSubclass. specimen. method. class >> #first. method instVarAt: 1. method instVarAt: 2.
		(method instVarAt: 2) detect: [ :each | each isCompiledBlock ]. class instVarAt: 2. CompiledMethod basicNew.
		Binding basicNew. Class basicNew. Metaclass basicNew. { class. method } }
]
Zoo >> activations [
	| shared context continuation waiter semaphore coroutine |
	shared := 0.
	semaphore := Semaphore new.
	waiter := [ [ context := thisContext. Continuation currentDo: [ :k | continuation := k ].
		coroutine := Coroutine start: [ :parent | parent value: Coroutine current. shared ].
		semaphore wait ] on: Error do: [ :error | nil ] ] forkAt: 60.
	[ waiter isWaiting ] whileFalse: [ Processor yield ].
	Idlers add: waiter.
	^ { [ 3 ]. [ :x | shared := x ]. [ :x :y | ^ x ]. specimen run: 2. context. context sender. context instVarAt: 1. continuation.
		waiter instVarAt: 1. waiter. [ 1 ] newProcess. Process basicNew. Context basicNew. Continuation basicNew. semaphore.
		Semaphore basicNew. coroutine. Coroutine basicNew }
]
