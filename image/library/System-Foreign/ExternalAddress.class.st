"
A C pointer.

An address means something only in the run that made it. In a resumed snapshot, or once read by ObjectGraph in another run, I am null.
"
Class {
	#name : 'ExternalAddress',
	#superclass : 'Object',
	#traits : 'TMemoryAccess',
	#classTraits : 'TMemoryAccess classTrait',
	#instVars : [ 'address', 'run' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
ExternalAddress class >> new [
	^ self null
]

{ #category : 'instance creation' }
ExternalAddress class >> null [
	^ self fromAddress: 0
]

{ #category : 'instance creation' }
ExternalAddress class >> fromAddress: anInteger [
	^ self basicNew setAddress: anInteger
]

{ #category : 'instance creation' }
ExternalAddress class >> allocate: count [
	"So many zero bytes, which stay where they are until #free."
	| memory |
	memory := LibC calloc: (count = 0 ifTrue: [ 1 ] ifFalse: [ count ]).
	^ memory isNull
		ifTrue: [ OutOfMemory signal: 'C has no room for ' , count printString , ' bytes' ]
		ifFalse: [ memory ]
]

{ #category : 'instance creation' }
ExternalAddress class >> gcallocate: count [
	^ (self allocate: count) autoRelease
]

{ #category : 'instance creation' }
ExternalAddress class >> allocate: count bytesDuring: aBlock [
	| memory |
	memory := self allocate: count.
	^ [ aBlock value: memory ] ensure: [ memory free ]
]

{ #category : 'instance creation' }
ExternalAddress class >> allocateMemoryOfSizes: counts during: aBlock [
	| blocks |
	blocks := OrderedCollection new.
	^ [
		counts do: [ :each | blocks add: (self allocate: each) ].
		aBlock valueWithArguments: blocks asArray ] ensure: [ blocks do: [ :each | each free ] ]
]

{ #category : 'instance creation' }
ExternalAddress class >> fromString: aString [
	"A copy in UTF-8, with a zero after it, to be freed."
	| bytes |
	bytes := aString utf8Encoded.
	^ (self allocate: bytes size + 1) bytesAt: 1 put: bytes; yourself
]

{ #category : 'instance creation' }
ExternalAddress class >> arrayOfStringsFrom: strings [
	"Pointers to copies, and a null after them, to be freed by #freeArrayOfStrings."
	| pointers |
	pointers := self allocate: strings size + 1 * self wordSize.
	strings withIndexDo: [ :each :index | pointers pointerAtOffset: index - 1 * self wordSize put: (self fromString: each) ].
	^ pointers
]

{ #category : 'instance creation' }
ExternalAddress class >> loadSymbol: aName from: aLibrary [
	"The address of a function or a variable."
	^ self loadSymbol: aName from: aLibrary ifAbsent: [ :reason |
		FFICallError signal: 'Cannot find ' , aName , ': ' , reason ]
]

{ #category : 'instance creation' }
ExternalAddress class >> loadSymbol: aName module: aLibrary [
	^ self loadSymbol: aName from: aLibrary
]

{ #category : 'instance creation' }
ExternalAddress class >> loadSymbol: aName [
	^ self loadSymbol: aName from: LibC
]

{ #category : 'instance creation' }
ExternalAddress class >> loadSymbol: aName from: aLibrary ifAbsent: reasonBlock [
	| found |
	found := (FFILibrary fileNameOf: aLibrary)
		ifNil: [ aLibrary printString , ' is no library' ]
		ifNotNil: [ :file | self library: file symbol: aName ].
	^ found isString ifTrue: [ reasonBlock value: found ] ifFalse: [ self fromAddress: found ]
]

{ #category : 'accessing' }
ExternalAddress class >> wordSize [
	^ 8
]

{ #category : 'accessing' }
ExternalAddress class >> integerOf: aPointer [
	"What C may keep of nil, of an address, or of an object whose handle is one."
	| handle |
	aPointer ifNil: [ ^ 0 ].
	handle := (aPointer respondsTo: #getHandle) ifTrue: [ aPointer getHandle ] ifFalse: [ aPointer ].
	((handle respondsTo: #isExternalAddress) and: [ handle isExternalAddress ]) ifFalse: [
		^ FFICallError signal: 'C can keep a pointer only to its own memory, and this ' , aPointer class name , ' is not there' ].
	handle := handle asExternalAddress.
	^ handle isStale ifTrue: [ handle checkedAddress ] ifFalse: [ handle asInteger ]
]

{ #category : 'private' }
ExternalAddress class >> library: file symbol: aName [
	<primitive: 'foreignSymbol'>
	^ 'the name of the library is no String'
]

{ #category : 'accessing' }
ExternalAddress >> asInteger [
	^ run = self currentRun ifTrue: [ address ] ifFalse: [ 0 ]
]

{ #category : 'accessing' }
ExternalAddress >> value [
	^ self asInteger
]

{ #category : 'accessing' }
ExternalAddress >> getHandle [
	^ self
]

{ #category : 'accessing' }
ExternalAddress >> asExternalAddress [
	^ self
]

{ #category : 'accessing' }
ExternalAddress >> asExternalPointer [
	^ self
]

{ #category : 'accessing' }
ExternalAddress >> + count [
	^ self class fromAddress: self checkedAddress + count
]

{ #category : 'accessing' }
ExternalAddress >> beNull [
	"What I pointed to is no longer mine to release."
	self finalizationRegistry remove: self ifAbsent: [ ].
	address := 0
]

{ #category : 'accessing' }
ExternalAddress >> fromInteger: anInteger [
	"If I am to be released, that now goes for the new address."
	self setAddress: anInteger.
	(self finalizationRegistry includes: self) ifTrue: [ self autoRelease ]
]

{ #category : 'accessing' }
ExternalAddress >> adoptAddress: anAddress [
	self fromInteger: anAddress asInteger
]

{ #category : 'accessing' }
ExternalAddress >> pointer [
	"New memory that holds my address, to be freed."
	^ (self class allocate: self class wordSize) pointerAt: 1 put: self; yourself
]

{ #category : 'accessing' }
ExternalAddress >> pointerAutoRelease [
	^ self pointer autoRelease
]

{ #category : 'testing' }
ExternalAddress >> isNull [
	^ self asInteger = 0
]

{ #category : 'testing' }
ExternalAddress >> isExternalAddress [
	^ true
]

{ #category : 'testing' }
ExternalAddress >> isStale [
	^ address ~= 0 and: [ run ~= self currentRun ]
]

{ #category : 'releasing' }
ExternalAddress >> free [
	"Gives my memory back to C, and makes me null."
	self isNull ifFalse: [ LibC free: self ].
	self beNull
]

{ #category : 'releasing' }
ExternalAddress >> freeArrayOfStrings [
	| offset text |
	offset := 0.
	[ (text := self pointerAtOffset: offset) isNull ] whileFalse: [
		text free.
		offset := offset + self class wordSize ].
	self free
]

{ #category : 'releasing' }
ExternalAddress >> autoRelease [
	"Has the memory that I point to now freed once I am garbage."
	self finalizationRegistry remove: self ifAbsent: [ ]; add: self
]

{ #category : 'releasing' }
ExternalAddress >> finalize [
	self free
]

{ #category : 'memory' }
ExternalAddress >> scalarAt: index type: code [
	<primitive: 'foreignLoad'>
	self checkedAddress.
	^ self errorSubscriptBounds: index
]

{ #category : 'memory' }
ExternalAddress >> scalarAt: index put: value type: code [
	<primitive: 'foreignStore'>
	self scalarAt: index type: code.
	^ self error: value printString , ' is no ' , code
]

{ #category : 'memory' }
ExternalAddress >> bytesAt: index count: count [
	<primitive: 'foreignLoadBytes'>
	count = 0 ifTrue: [ ^ ByteArray new ].
	self checkedAddress.
	^ self error: 'Cannot read ' , count printString , ' bytes at ' , index printString
]

{ #category : 'memory' }
ExternalAddress >> bytesAt: index put: bytes [
	<primitive: 'foreignStoreBytes'>
	self checkedAddress.
	index isInteger & (bytes class ~~ ByteArray) ifFalse: [ ^ self errorSubscriptBounds: index ].
	self bytesAt: index put: (ByteArray withAll: bytes asByteArray).
	^ bytes
]

{ #category : 'memory' }
ExternalAddress >> byteAt: index [
	^ self unsignedByteAt: index
]

{ #category : 'memory' }
ExternalAddress >> byteAt: index put: aByte [
	^ self unsignedByteAt: index put: aByte
]

{ #category : 'memory' }
ExternalAddress >> copyFrom: start to: stop [
	^ self bytesAt: start count: stop - start + 1
]

{ #category : 'memory' }
ExternalAddress >> replaceFrom: start to: stop with: aHandle [
	self replaceFrom: start to: stop with: aHandle startingAt: 1
]

{ #category : 'memory' }
ExternalAddress >> replaceFrom: start to: stop with: aHandle startingAt: index [
	self bytesAt: start put: (aHandle copyFrom: index to: index + stop - start)
]

{ #category : 'memory' }
ExternalAddress >> bytesFromCString [
	^ self bytesAt: 1 count: self textLength
]

{ #category : 'memory' }
ExternalAddress >> fromCString [
	"A Character for each byte up to a zero."
	^ self bytesFromCString asString
]

{ #category : 'memory' }
ExternalAddress >> readArrayOf: aType until: aBlock [
	"The elements before the first for which aBlock, given it and its index, answers true."
	| type elements next |
	type := FFIExternalType resolveType: aType.
	elements := OrderedCollection new.
	[ aBlock cull: (next := type handle: self at: elements size * type typeSize + 1) cull: elements size + 1 ]
		whileFalse: [ elements add: next ].
	^ elements asArray
]

{ #category : 'calling' }
ExternalAddress >> callAs: aSignature withArguments: values [
	"Calls the function that I point to. aSignature has no name, as in #(int (int n))."
	^ (FFISignature anonymous: aSignature resolver: FFIResolver new) call: self with: values
]

{ #category : 'comparing' }
ExternalAddress >> = other [
	^ self class == other class and: [ self asInteger = other asInteger ]
]

{ #category : 'comparing' }
ExternalAddress >> hash [
	^ self asInteger hash
]

{ #category : 'printing' }
ExternalAddress >> printOn: aStream [
	aStream nextPutAll: '@ 16r'; nextPutAll: (self asInteger printString: 16)
]

{ #category : 'private' }
ExternalAddress >> setAddress: anInteger [
	(anInteger isInteger and: [ anInteger between: 0 and: 16rFFFFFFFFFFFFFFFF ]) ifFalse: [
		^ self error: anInteger printString , ' is no address' ].
	address := anInteger.
	run := self currentRun
]

{ #category : 'private' }
ExternalAddress >> checkedAddress [
	self isNull ifTrue: [
		^ self error: (self isStale ifTrue: [ 'This address is from another run' ] ifFalse: [ 'This address is null' ]) ].
	^ address
]

{ #category : 'private' }
ExternalAddress >> textLength [
	<primitive: 'foreignTextLength'>
	^ self checkedAddress; primitiveFailed
]

{ #category : 'private' }
ExternalAddress >> currentRun [
	<primitive: 'foreignRun'>
	^ self primitiveFailed
]
