"
Structures, arrays, enumerations and opaque objects, with the real libc and libm.
"
Class {
	#name : 'CDataTest',
	#superclass : 'TestCase',
	#pools : [ 'CSampleSign' ],
	#instVars : [ 'made' ],
	#package : 'System-Foreign-Data-Tests'
}

{ #category : 'running' }
CDataTest >> setUp [
	super setUp.
	made := OrderedCollection new
]

{ #category : 'running' }
CDataTest >> tearDown [
	made reverseDo: [ :each | each removeFromSystem ].
	super tearDown
]

{ #category : 'defining' }
CDataTest >> define: aName as: aClass fields: source [
	| class |
	class := made add: (aClass << aName package: 'CDataTest-Scratch'; install).
	class class compile: 'fieldsDesc ^ #(' , source , ')'.
	^ class rebuildFieldAccessors
]

{ #category : 'defining' }
CDataTest >> indicesOf: aClass [
	^ aClass fieldSpec fieldNames collect: [ :each | aClass structureLayout indexOf: each ]
]

{ #category : 'tests' }
CDataTest >> testLayouts [
	| fields plain packed union |
	fields := 'char a; double b; short c[3]; void *d; bool e;'.
	plain := self define: #CPlain as: FFIStructure fields: fields.
	packed := self define: #CPacked as: FFIPackedStructure fields: fields.
	union := self define: #CEither as: FFIUnion fields: 'char a[9]; int b;'.
	self assert: (self indicesOf: plain) equals: #(1 9 17 25 33).
	self assert: (self indicesOf: packed) equals: #(1 2 10 16 24).
	self assert: (self indicesOf: union) equals: #(1 1).
	self assert: ({ plain. packed. union } collect: #structureSize) equals: #(40 24 12)
]

{ #category : 'tests' }
CDataTest >> testBadLayoutsAreRefused [
	#('int a; int a;' 'int;' 'quad a;' 'void a;' 'int a[-1];' 'CSampleBlock a;' 'CBad a;') do: [ :each |
		self should: [ self define: #CBad as: FFIStructure fields: each ] raise: FFICallError.
		made removeLast removeFromSystem ]
]

{ #category : 'tests' }
CDataTest >> testNestedFieldsAreViews [
	| outer |
	self define: #CInner as: FFIStructure fields: 'int count; char name[4];'.
	outer := self define: #COuter as: FFIStructure fields: 'byte tag; CInner inner[2]; COuter *next;'.
	{ outer new. outer externalNew autoRelease } do: [ :each |
		| second name |
		second := (each perform: #inner) at: 2.
		second perform: #count: with: 7; perform: #name: with: 'ab'.
		name := second name.
		self ffiCall: #(char *strcat(char *name, 'c')).
		self assert: (each getHandle copyFrom: 13 to: 20) equals: #[7 0 0 0 97 98 99 0].
		self assert: each next isNull.
		self should: [ each perform: #next: with: outer new ] raise: FFICallError ]
]

{ #category : 'tests' }
CDataTest >> testAStructureIsAnsweredByValue [
	| result |
	result := self ffiCall: #(CSampleQuotient ldiv(long -17, long 5)).
	self assert: { result quot. result rem } equals: #(-3 -2).
	self assert: result printString equals: 'CSampleQuotient(quot: -3, rem: -2)'
]

{ #category : 'tests' }
CDataTest >> testAStructureIsPassedByValue [
	| z |
	z := (self define: #CComplex as: FFIStructure fields: 'double x; double y;') new.
	z getHandle doubleAt: 1 put: 3; doubleAt: 9 put: 4.
	self assert: (self ffiCall: #(double cabs(CComplex z)) library: 'libm.so.6') equals: 5.0.
	self assert: (self ffiCall: #(CComplex conj(CComplex z)) library: 'libm.so.6') y equals: -4.0.
	self should: [ self ffiCall: #(double cabs(CComplex nil)) library: 'libm.so.6' ] raise: FFICallError
]

{ #category : 'tests' }
CDataTest >> testAStructureIsFilledThroughAPointer [
	| parts |
	parts := CSampleQuotient new.
	self ffiCall: #(void *memset(CSampleQuotient *parts, int 255, size_t 8)).
	self assert: { parts quot. parts rem } equals: #(-1 0).
	parts copy getHandle atAllPut: 0.
	self assert: parts quot equals: -1.
	self assert: (CSampleQuotient fromHandle: parts) quot equals: -1
]

{ #category : 'tests' }
CDataTest >> testEnumerations [
	self assert: (self ffiCall: #(CSampleSign atoi('-1'))) identicalTo: Negative.
	self assert: (self ffiCall: #(CSampleSign abs(CSampleSign Negative))) identicalTo: Positive.
	self assert: (self ffiCall: #(int abs(int Negative))) equals: 1.
	self assert: Zero printString equals: 'CSampleSign(#Zero)'.
	self should: [ self ffiCall: #(CSampleSign atoi('2')) ] raise: Error
]

{ #category : 'tests' }
CDataTest >> testArrays [
	| numbers |
	numbers := FFIExternalArray newType: 'short' size: 3.
	numbers at: 3 put: -2.
	self ffiCall: #(void *memset(short *numbers, int 1, size_t 2)).
	self assert: (numbers collect: [ :each | each + 1 ]) equals: #(258 1 -1).
	self should: [ numbers at: 4 ] raise: SubscriptOutOfBounds.
	self assert: (FFIArray ofType: 'int' size: 2) identicalTo: (FFIArray ofType: FFIInt32 size: 2)
]

{ #category : 'tests' }
CDataTest >> testValueHolders [
	| exponent |
	exponent := (FFIExternalValueHolder ofType: 'int') new.
	self ffiCall: #(double frexp(double 48, int *exponent)) library: 'libm.so.6'.
	self assert: exponent value equals: 6
]

{ #category : 'tests' }
CDataTest >> testOpaqueObjects [
	| block |
	block := CSampleBlock new.
	self assert: (CSampleBlock allocateInto: block) equals: 0.
	self deny: block isNull.
	self assert: block getHandle asInteger \\ 64 equals: 0.
	block getHandle writeString: 'abc'.
	self assert: block length equals: 3.
	block getHandle free.
	self should: [ self ffiCall: #(CSampleBlock malloc(size_t 1)) ] raise: FFIDereferencedOpaqueObjectError
]

{ #category : 'tests' }
CDataTest >> testAutoRelease [
	| before kept |
	Smalltalk garbageCollect.
	before := CSampleBlock released.
	kept := CSampleBlock copyOf: 'kept'.
	[ CSampleBlock allocateInto: CSampleBlock new autoRelease autoRelease. (CSampleBlock copyOf: 'lost') length ] value.
	Smalltalk garbageCollect.
	self assert: CSampleBlock released - before equals: 2.
	self assert: kept length equals: 4
]

{ #category : 'tests' }
CDataTest >> testWhatIsFreedIsNotReleasedAgain [
	| address |
	address := ExternalAddress gcallocate: 8.
	self assert: (address finalizationRegistry includes: address).
	address free.
	self deny: (address finalizationRegistry includes: address).
	address := ExternalAddress gcallocate: 8.
	LibC free: address.
	address beNull.
	self deny: (address finalizationRegistry includes: address)
]
