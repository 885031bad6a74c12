"
Calls into the real libc and libm.
"
Class {
	#name : 'CCallTest',
	#superclass : 'TestCase',
	#instVars : [ 'field' ],
	#classVars : [ 'Shared' ],
	#package : 'System-Foreign-Tests'
}

{ #category : 'calling' }
CCallTest >> abs: n [
	^ self ffiCall: #(int abs(int n)) library: 'libc.so.6'
]

{ #category : 'calling' }
CCallTest >> absWithNoReturn: n [
	self ffiCall: #(int abs(int n)) library: 'libc.so.6'
]

{ #category : 'calling' }
CCallTest >> strlen: text [
	^ self ffiCall: #(size_t strlen(const char *text))
]

{ #category : 'calling' }
CCallTest >> fill: bytes with: byte [
	| count |
	count := bytes size.
	^ self ffiCall: #(void *memset(void *bytes, int byte, size_t count))
]

{ #category : 'asserting' }
CCallTest >> refuse: aBlock saying: text [
	self should: aBlock raise: FFICallError withExceptionDo: [ :error |
		self assert: (error messageText includesSubstring: text) description: error messageText ]
]

{ #category : 'tests' }
CCallTest >> testIntegers [
	| least |
	least := (2 raisedTo: 63) negated + 1.
	self assert: (self abs: -7) equals: 7.
	self assert: (self absWithNoReturn: -7) equals: 7.
	self assert: (self ffiCall: #(long long llabs(long long least))) equals: least negated.
	self assert: (self ffiCall: #(int atoi(String '-12'))) equals: -12.
	self assert: (self ffiCall: #(uint8 atoi(String '-1'))) equals: 255.
	self assert: (self ffiCall: #(int toupper(int $a))) equals: 65.
	self
		assert: (self ffiCall: #(unsigned long strtoul(String 'ffffffffffffffff', NULL, int 16)))
		equals: (2 raisedTo: 64) - 1
]

{ #category : 'tests' }
CCallTest >> testFloats [
	| half exponent |
	half := 1 / 2.
	exponent := ByteArray new: 4.
	self assert: (self ffiCall: #(double pow(double 9, double half)) library: 'libm.so.6') equals: 3.0.
	self assert: (self ffiCall: #(float fmaf(float 1.5, float 2, float half)) library: 'libm.so.6') equals: 3.5.
	self assert: (self ffiCall: #(double ldexp(double 1.5, int 3)) library: 'libm.so.6') equals: 12.0.
	self assert: (self ffiCall: #(double frexp(double 48, int *exponent)) library: 'libm.so.6') equals: 0.75.
	self assert: exponent equals: #[6 0 0 0]
]

{ #category : 'tests' }
CCallTest >> testStrings [
	self assert: (self strlen: '') equals: 0.
	self assert: (self strlen: 'añ€') equals: 6.
	self assert: (self ffiCall: #(char *strchr(String 'a=€', int $=))) equals: '=€'.
	self assert: (self ffiCall: #(char *strchr(String 'abc', int $=))) isNil
]

{ #category : 'tests' }
CCallTest >> testBuffersAreCopiedBack [
	| bytes |
	bytes := ByteArray new: 3.
	self fill: bytes with: 9.
	self assert: bytes equals: #[9 9 9].
	self refuse: [ self fill: #[1 2] with: 9 ] saying: 'read-only'
]

{ #category : 'tests' }
CCallTest >> testArgumentsBeyondTheRegisters [
	| bytes count |
	bytes := ByteArray new: 100.
	count := self ffiCall: #(int snprintf(char *bytes, size_t 100, '%d %d %d %d %g %g %g %g %g %g %g %g %g %d %g %s',
		1, 2, 3, 4, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5, int -5, 9.5, 'end')).
	self assert: (bytes first: count) asString equals: '1 2 3 4 0.5 1.5 2.5 3.5 4.5 5.5 6.5 7.5 8.5 -5 9.5 end'
]

{ #category : 'tests' }
CCallTest >> testVariablesOfEveryKind [
	| captured |
	field := -1.
	Shared := -2.
	[ captured := -3 ] value.
	self assert: (self ffiCall: #(int abs(int field))) equals: 1.
	self assert: (self ffiCall: #(int abs(int Shared))) equals: 2.
	self assert: (self ffiCall: #(int abs(int captured))) equals: 3.
	self assert: (#(-4 5) collect: [ :each | self ffiCall: #(int abs(int each)) ]) equals: #(4 5)
]

{ #category : 'tests' }
CCallTest >> testHotCallsSeeTheirArguments [
	self
		assert: ((1 to: 20000) sum: [ :each | (self abs: each negated) + (self absWithNoReturn: each) ])
		equals: 400020000
]

{ #category : 'tests' }
CCallTest >> testMemory [
	| text end |
	text := ExternalAddress fromString: '12é'.
	end := ExternalAddress allocate: 8.
	self assert: (self ffiCall: #(long strtol(char *text, char **end, int 10))) equals: 12.
	self assert: (end pointerAt: 1) equals: text + 2.
	self assert: (end pointerAt: 1) readString equals: 'é'.
	end doubleAt: 1 put: 2.5.
	self assert: (end doubleAt: 1) equals: 2.5.
	end integerAt: 1 put: -2 size: 2 signed: true.
	self assert: (end integerAt: 1 size: 2 signed: false) equals: 65534.
	text free.
	end free; free.
	self assert: text isNull.
	self should: [ text readString ] raise: Error
]

{ #category : 'tests' }
CCallTest >> testErrno [
	self assert: (self ffiCall: #(int close(int -1))) equals: -1.
	self assert: FFICallout errno equals: 9.
	self assert: [ FFICallout errno ] future value equals: 0
]

{ #category : 'tests' }
CCallTest >> testArgumentsAreChecked [
	{ 2 raisedTo: 31. 1.5. nil. 'one' } do: [ :each |
		self refuse: [ self abs: each ] saying: 'abs: n must be an Integer from -2147483648 to 2147483647' ].
	{ 4096. Object new. #(1 2) } do: [ :each | self refuse: [ self strlen: each ] saying: 'text must be a String' ].
	self refuse: [ self strlen: (String with: (Character value: 0)) ] saying: 'no zero'.
	self refuse: [ self ffiCall: #(double sqrt(double 'two')) library: 'libm.so.6' ] saying: 'must be a Number'
]

{ #category : 'tests' }
CCallTest >> testDeclarationsAreChecked [
	self refuse: [ self ffiCall: #(int abs(int 1)) library: 'libabsent.so' ] saying: 'libabsent.so'.
	self
		refuse: [ self ffiCall: #(int absent(void)) library: 'libc.so.6' ]
		saying: 'absent: libc.so.6 has no such function'.
	self refuse: [ self ffiCall: #(int abs(quad 1)) ] saying: 'the type ''quad'' is unknown'.
	self refuse: [ self ffiCall: #(int abs(int unheardOf)) ] saying: 'unheardOf is no variable'.
	self refuse: [ self ffiCall: #(int abs(int 1,)) ] saying: 'missing'.
	self refuse: [ self ffiCall: #(int abs(int)) ] saying: 'a type and then a name'.
	self refuse: [ self ffiCall: #(abs) ] saying: 'expected a type'.
	self refuse: [ self ffiCall: #(int abs(int 1)) library: 3 ] saying: 'no library'
]

{ #category : 'tests' }
CCallTest >> testTheTypesOfASignature [
	| signature |
	signature := FFISignature from: #(char *f(unsigned short n, 2.5)).
	self assert: signature types equals: #(string uint16 double).
	self assert: { signature typeNamed: 'long'. signature typeOf: #(int *). signature typeOfParameter: #(bool b) } equals: #(int64 pointer bool)
]
