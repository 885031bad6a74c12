"
The classes that the VM and the loader insist on, and a sample of every kind of object.
"
Class { #name : 'Object', #superclass : 'nil' }
Class { #name : 'Behavior', #superclass : 'Object', #instVars : [ 'superclass', 'methods', 'layout', 'instVarNames', 'elementKind', 'declaredNames', 'traitUses' ] }
Class { #name : 'Class', #superclass : 'Behavior', #instVars : [ 'name', 'classBindings', 'sharedPools', 'packageName', 'classComment', 'isLibraryClass', 'firstSubclass', 'nextSibling' ] }
Class { #name : 'Metaclass', #superclass : 'Behavior', #instVars : [ 'thisClass' ] }
Class { #name : 'Trait', #superclass : 'Class' }
Class { #name : 'CompiledBlock', #superclass : 'Object', #instVars : [ 'code', 'literals', 'owner', 'selector', 'primitive', 'sourceMap' ] }
Class { #name : 'CompiledMethod', #superclass : 'CompiledBlock', #instVars : [ 'source', 'file', 'line', 'column', 'protocol', 'pragmaData', 'traitMethod', 'syntax' ] }
Class { #name : 'Binding', #superclass : 'Object', #instVars : [ 'key', 'value', 'isDefined' ] }
Class { #name : 'Fraction', #superclass : 'Object', #instVars : [ 'numerator', 'denominator' ] }
Class { #name : 'ScaledDecimal', #superclass : 'Fraction', #instVars : [ 'scale' ] }
Class { #name : 'SystemDictionary', #superclass : 'Object', #instVars : [ 'table', 'tally' ] }
Class { #name : 'SmalltalkImage', #superclass : 'Object', #instVars : [ 'globals', 'kernelKeys', 'pending', 'main', 'shield' ], #classVars : [ 'Kept' ] }
Class { #name : 'UndefinedObject', #superclass : 'Object', #type : 'immediate' }
Class { #name : 'True', #superclass : 'Object', #type : 'immediate' }
Class { #name : 'False', #superclass : 'Object', #type : 'immediate' }
Class { #name : 'SmallInteger', #superclass : 'Object', #type : 'immediate' }
Class { #name : 'SmallFloat64', #superclass : 'Object', #type : 'immediate' }
Class { #name : 'Character', #superclass : 'Object', #type : 'immediate' }
Class { #name : 'BoxedFloat64', #superclass : 'Object', #type : 'bytes' }
Class { #name : 'LargePositiveInteger', #superclass : 'Object', #type : 'bytes' }
Class { #name : 'LargeNegativeInteger', #superclass : 'Object', #type : 'bytes' }
Class { #name : 'ByteArray', #superclass : 'Object', #type : 'bytes' }
Class { #name : 'ByteString', #superclass : 'Object', #type : 'bytes' }
Class { #name : 'ByteSymbol', #superclass : 'Object', #type : 'bytes' }
Class { #name : 'WideString', #superclass : 'Object', #type : 'words' }
Class { #name : 'WideSymbol', #superclass : 'Object', #type : 'words' }
Class { #name : 'Array', #superclass : 'Object', #type : 'variable' }
Class { #name : 'BlockClosure', #superclass : 'Object', #type : 'variable' }
Class { #name : 'SharedVariables', #superclass : 'Object', #type : 'variable' }
Class { #name : 'WeakArray', #superclass : 'Object', #type : 'weak' }
Class { #name : 'Message', #superclass : 'Object', #instVars : [ 'selector', 'arguments' ] }
Class { #name : 'Context', #superclass : 'Object', #instVars : [ 'frame', 'isLive' ] }
Class { #name : 'Frame', #superclass : 'Object', #type : 'variable', #instVars : [ 'sender', 'context', 'code', 'threadedPC', 'nativePC', 'stamp' ] }
Class { #name : 'Process', #superclass : 'Object', #instVars : [ 'frame', 'resumption', 'id', 'priority', 'coroutine', 'interruptions', 'traps', 'name', 'locals', 'ending', 'finished' ] }
Trait { #name : 'TSample', #instVars : [ 'held' ] }

TSample >> held: it [ held := it ]

Behavior >> basicNew: size [ <primitive: 71> ]

BlockClosure >> value [ <primitive: 201> ]

SmalltalkImage >> finishLoading [
	Kept := { self blocks. self contextIn: 2. WeakArray basicNew: 2. #(1.0e300 1.5 16rFFFFFFFFFFFFFFFFF 1e-3 2.5s2 $a '€' #'€' #[ 1 ]) }
]

SmalltalkImage >> blocks [
	| count |
	count := 0.
	^ { [ 7 ]. [ :step | count := count + step ]. [ ^ main ]. [ [ 1 to: count do: [ :each | super foo: each ] ] ] }
]

SmalltalkImage >> contextIn: depth [
	| found |
	depth ifNil: [ ^ thisContext ].
	[ found := { depth. self contextIn: nil } ] value.
	^ found
]
