"
Looking at objects without sending to them, and objects that stand for classes.
"
Class {
	#name : 'MirrorTest',
	#superclass : 'ScratchClassTestCase',
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'tests' }
MirrorTest >> testFieldsAreReachedWithNoSend [
	| class object |
	class := (ProtoObject << #ScratchA) layout: VariableLayout; slots: #( a ); package: #Scratch; install.
	object := class basicNew: 2.
	MirrorPrimitives fixedFieldOf: object at: 1 put: #named; indexableFieldOf: object at: 2 put: #last.
	self assert: ((1 to: 3) collect: [ :each | MirrorPrimitives fieldOf: object at: each ]) equals: #( nil last named ).
	self assert: (MirrorPrimitives sizeOf: object) equals: 3.
	self assert: (MirrorPrimitives print: object) equals: 'a ScratchA'.
	self should: [ MirrorPrimitives fixedFieldOf: object at: 2 ] raise: PrimitiveFailed.
	self should: [ MirrorPrimitives indexableFieldOf: object at: 3 ] raise: SubscriptOutOfBounds
]

{ #category : 'tests' }
MirrorTest >> testWhatIsClosedStaysClosed [
	self should: [ MirrorPrimitives indexableFieldOf: [ self ] at: 1 put: 3 ] raise: Error.
	self should: [ MirrorPrimitives indexableFieldOf: #abc at: 1 put: 3 ] raise: ModificationForbidden.
	self should: [ MirrorPrimitives indexableFieldOf: (ByteArray new: 1) at: 1 put: 256 ] raise: Error.
	self should: [ MirrorPrimitives setClass: Array to: 1 @ 2 ] raise: PrimitiveFailed.
	self should: [ MirrorPrimitives setClass: Context to: 1 @ 2 ] raise: PrimitiveFailed.
	self should: [ MirrorPrimitives setClass: ByteSymbol to: 'abc' copy ] raise: PrimitiveFailed
]

{ #category : 'tests' }
MirrorTest >> testAnObjectKeepsItsIdentityInAnotherClass [
	| object set |
	object := 1 @ 2.
	set := IdentitySet with: object.
	MirrorPrimitives setClass: Association to: object.
	self assert: object equals: 1 -> 2.
	self assert: (set includes: object)
]

{ #category : 'tests' }
MirrorTest >> testALookupCanStartAbove [
	self assert: (MirrorPrimitives withReceiver: 1 @ 2 perform: #= withArguments: { 1 @ 2 } inSuperclass: Object) equals: false.
	self should: [ MirrorPrimitives withReceiver: 1 @ 2 perform: #x withArguments: #() inSuperclass: Object ] raise: MessageNotUnderstood.
	self should: [ MirrorPrimitives withReceiver: 1 @ 2 perform: #size withArguments: #() inSuperclass: Array ] raise: PrimitiveFailed
]

{ #category : 'tests' }
MirrorTest >> testAProxyForAClassHearsOfEverySend [
	| class point |
	class := Point newAnonymousSubclass.
	point := class x: 1 y: 2.
	self assert: point x equals: 1.
	class becomeForward: SampleClassProxy new.
	self assert: point x equals: (Message selector: #x).
	self assert: (point + 3) arguments equals: #( 3 ).
	Point adoptInstance: point.
	self assert: point equals: 1 @ 2
]

{ #category : 'tests' }
MirrorTest >> testAnAnonymousClassFollowsItsSuperclassUnlisted [
	| parent object |
	parent := self define: #ScratchA under: Object slots: #( a ).
	object := parent newAnonymousSubclass new instVarNamed: #a put: 7; yourself.
	object class compile: 'value ^ a'.
	self define: #ScratchA under: Object slots: #( z a ).
	self assert: object value equals: 7.
	self assertEmpty: parent subclasses
]

{ #category : 'tests' }
MirrorTest >> testABareBehaviorGivesOneObjectMethods [
	| behavior point |
	behavior := Behavior new superclass: Point; setFormat: Point format; yourself.
	point := 3 @ 4.
	behavior adoptInstance: point.
	self assert: point y equals: 4.
	behavior compile: 'y ^ super y + x'.
	self assert: point y equals: 7.
	behavior removeSelector: #y.
	self assert: point y equals: 4.
	self should: [ behavior setFormat: Array format ] raise: ClassDefinitionError
]

{ #category : 'tests' }
MirrorTest >> testABlockFindsItsHome [
	| here |
	here := thisContext.
	self assert: [ ] home identicalTo: here.
	self assert: [ [ here ] ] value home identicalTo: here.
	self assert: (self homeAtDepth: 2 of: nil) equals: #( 2 )
]

{ #category : 'tests' }
MirrorTest >> testTheHomeOfABlockMayHaveEnded [
	| home |
	home := self blockFromAnEndedMethod home.
	self assert: home isDead.
	self assert: home receiver identicalTo: self.
	self assert: home selector equals: #blockFromAnEndedMethod.
	self assert: home sender isNil
]

{ #category : 'tests' }
MirrorTest >> testAnObjectMayBecomeAnImmediateValue [
	| holder |
	holder := { Object new }.
	self should: [ holder first become: 3 ] raise: Error.
	holder first becomeForward: 3 copyHash: false.
	self assert: holder first + 1 equals: 4
]

{ #category : 'tests' }
MirrorTest >> testThisProcessIsTheActiveOne [
	self assert: thisProcess identicalTo: Processor activeProcess
]

{ #category : 'tests' }
MirrorTest >> testOnlyAFailedTestMayBeRewound [
	| class |
	class := self define: #ScratchA under: Object slots: #().
	class compile: 'mustBeBoolean thisContext sender pc: thisContext sender previousPc. ^ false'.
	self assert: (class new ifTrue: [ 1 ] ifFalse: [ 2 ]) equals: 2.
	self should: [ thisContext pc: 0 ] raise: Error
]

{ #category : 'private' }
MirrorTest >> homeAtDepth: depth of: outermost [
	depth = 0 ifTrue: [ ^ outermost home arguments first: 1 ].
	^ self homeAtDepth: depth - 1 of: (outermost ifNil: [ [ depth ] ])
]

{ #category : 'private' }
MirrorTest >> blockFromAnEndedMethod [
	^ [ self ]
]
