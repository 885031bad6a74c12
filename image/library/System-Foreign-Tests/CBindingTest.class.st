"
Libraries, aliases, options and pointers, as bindings use them.
"
Class {
	#name : 'CBindingTest',
	#superclass : 'TestCase',
	#package : 'System-Foreign-Tests'
}

{ #category : 'calling' }
CBindingTest >> addressOf: bytes [
	^ self ffiCall: #(void *memset(void *bytes, int 0, size_t 0))
]

{ #category : 'calling' }
CBindingTest >> parse: text end: end [
	^ self ffiCall: #(long strtol(char *text, char **end, int 10))
]

{ #category : 'tests' }
CBindingTest >> testALibraryMakesItsOwnCalls [
	self assert: (CSampleLibrary uniqueInstance cubeRootOf: 8) equals: 2.0.
	self should: [ FFIUnix64LibraryFinder findLibrary: 'libabsent.so' ] raise: FFICallError
]

{ #category : 'tests' }
CBindingTest >> testAliasesAndConstantsComeFromPools [
	self assert: (CSampleLibrary uniqueInstance lengthOf: 'four') equals: 4.
	self assert: CSampleLibrary uniqueInstance answer equals: 42.
	self should: [ CSampleLibrary uniqueInstance loop ] raise: FFICallError
]

{ #category : 'tests' }
CBindingTest >> testABindingsOwnFormOfCall [
	self assert: (CSampleLibrary uniqueInstance floorOf: 2.5) equals: 2.0
]

{ #category : 'tests' }
CBindingTest >> testDeclarationsAreParsed [
	| spec |
	spec := FFIFunctionParser new parseNamedFunction: 'const struct tm **f(unsigned long n, char *names[], (short) 3, self)'.
	self assert: { spec returnType name. spec returnType arity. spec functionName } equals: #('tm' 2 'f').
	self
		assert: (spec arguments collect: [ :each | { each type name. each type arity. each source } ])
		equals: #(('unsigned long' 0 n) ('char' 2 names) ('short' 0 3) (nil 0 self))
]

{ #category : 'tests' }
CBindingTest >> testVariadicFloatsArePromoted [
	| bytes |
	bytes := ByteArray new: 20.
	self ffiCall: #(int snprintf(char *bytes, size_t 20, '%g %c', float 1.5, char $x)) fixedArgumentCount: 3.
	self assert: bytes readString equals: '1.5 x'
]

{ #category : 'tests' }
CBindingTest >> testStringsInAnotherEncoding [
	self assert: (self ffiCall: #(size_t strlen(String 'é')) options: #(+ optStringEncodingLatin1)) equals: 1.
	self assert: (self ffiCall: #(String strchr(String 'aéb', int 233)) options: #(optStringEncodingLatin1)) equals: 'éb'
]

{ #category : 'tests' }
CBindingTest >> testBytesThatAreNoTextGoBackAsTheyCame [
	| bytes text |
	bytes := #[97 233 98].
	text := self ffiCall: #(char *strchr(void *bytes, int 97)).
	self assert: (self ffiCall: #(int strcmp(String text, void *bytes))) equals: 0
]

{ #category : 'tests' }
CBindingTest >> testANullAddressIsAnOutputParameter [
	| end |
	end := ExternalAddress null.
	self parse: '12ab' end: end.
	self assert: end readString equals: 'ab'.
	self parse: '3c' end: end.
	self assert: end readString equals: 'c'
]

{ #category : 'tests' }
CBindingTest >> testAPinnedArrayKeepsItsAddress [
	| bytes address |
	bytes := #[1 2 3] copy.
	self deny: bytes pinInMemory.
	address := self addressOf: bytes.
	bytes at: 1 put: 9.
	self assert: (self addressOf: bytes) equals: address.
	self assert: (address copyFrom: 1 to: 3) equals: #[9 2 3].
	self ffiCall: #(void *memset(void *bytes, int 7, size_t 2)).
	self assert: bytes equals: #[7 7 3].
	Smalltalk garbageCollect.
	address unsignedByteAt: 3 put: 5.
	self assert: bytes equals: #[7 7 5].
	self assert: bytes unpinInMemory
]

{ #category : 'tests' }
CBindingTest >> testAnArrayThatIsPassedTwiceIsOneArray [
	| bytes |
	bytes := #[97 98 0] copy.
	self assert: ((FFICallback signature: #(bool (void *a, void *b)) block: [ :a :b | a = b ])
		invokeAsFunctionWithArguments: { bytes. bytes })
]

{ #category : 'tests' }
CBindingTest >> testAFunctionPointer [
	self assert: ((ExternalAddress loadSymbol: 'abs' from: LibC) callAs: #(int (int)) withArguments: #(-3)) equals: 3.
	self should: [ ExternalAddress null callAs: #(int (int)) withArguments: #(1) ] raise: FFICallError
]

{ #category : 'tests' }
CBindingTest >> testMemoryIsTheSameInBytesAndInC [
	{ ByteArray new: 16. ExternalAddress gcallocate: 16. (ByteArray new: 20) referenceStructAt: 5 length: 16 } do: [ :each |
		each signedShortAt: 1 put: -2; float32AtOffset: 4 put: 1 / 2; uint64AtOffset: 8 put: (2 raisedTo: 64) - 1.
		self assert: (each copyFrom: 1 to: 8) equals: #[254 255 0 0 0 0 0 63].
		self assert: { each unsignedShortAt: 1. each floatAt: 5. each platformLongAt: 9 } equals: #(65534 0.5 -1).
		self should: [ each unsignedByteAt: 1 put: 256 ] raise: Error ].
	self should: [ (ByteArray new: 7) doubleAt: 1 ] raise: SubscriptOutOfBounds.
	self should: [ ExternalAddress null signedLongAt: 1 ] raise: Error.
	self should: [ (ByteArray new: 8) pointerAt: 1 put: #[1] ] raise: FFICallError
]

{ #category : 'tests' }
CBindingTest >> testAnArrayOfStrings [
	| strings |
	strings := ExternalAddress arrayOfStringsFrom: #('a' 'é').
	self assert: (strings readArrayOf: 'String' until: [ :each | each isNil ]) equals: #('a' 'é').
	strings freeArrayOfStrings.
	self assert: strings isNull
]

{ #category : 'tests' }
CBindingTest >> testAPinnedStringIsABuffer [
	| text |
	text := String new: 3.
	text pin.
	self ffiCall: #(char *strcpy(char *text, 'abc')).
	self assert: text equals: 'abc'
]

{ #category : 'tests' }
CBindingTest >> testTheCallerIsTheFirstSenderThatDoesNotHandOn [
	| caller wrapper |
	caller := Context sender: nil receiver: 3 method: Number >> #abs arguments: #().
	wrapper := Context sender: caller receiver: 3 method: Object >> #ffiCall: arguments: #((int f())).
	self assert: (FFICalloutAPI inUFFIContext: wrapper) senderContext identicalTo: caller.
	self assert: { wrapper selector. wrapper receiver. wrapper arguments } equals: #(ffiCall: 3 ((int f())))
]
