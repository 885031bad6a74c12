"
A universally unique identifier (RFC 9562). New ones are of version 4: random.
"
Class {
	#name : 'UUID',
	#superclass : 'ByteArray',
	#type : 'bytes',
	#category : 'System-Platform',
	#package : 'System-Platform'
}

{ #category : 'instance creation' }
UUID class >> new [
	| bytes |
	bytes := OSPlatform current randomBytes.
	bytes at: 7 put: (bytes at: 7) \\ 16 + 16r40.
	bytes at: 9 put: (bytes at: 9) \\ 64 + 16r80.
	^ self withAll: bytes
]

{ #category : 'instance creation' }
UUID class >> nilUUID [
	^ self new: 16
]

{ #category : 'instance creation' }
UUID class >> fromString: aString [
	| groups |
	groups := aString splitOn: $-.
	((groups collect: [ :each | each size ]) asArray = #( 8 4 4 4 12 ) and: [
		aString allSatisfy: [ :each | '0123456789abcdefABCDEF-' includes: each ] ]) ifFalse: [ ^ self error: 'Not a UUID: ' , aString ].
	^ self withAll: (ByteArray readHexFrom: (aString copyWithout: $-))
]

{ #category : 'instance creation' }
UUID class >> fromString36: aString [
	^ self nilUUID unsignedAt: 1 put: (Integer readFrom: aString asUppercase base: 36) size: 16 bigEndian: false;
		yourself
]

{ #category : 'instance creation' }
UUID class >> nonStandardUUID [
	^ self nonStandardUUIDWithGenerator: UUIDGenerator default
]

{ #category : 'instance creation' }
UUID class >> nonStandardUUIDWithGenerator: aGenerator [
	^ aGenerator nextInSequence
]

{ #category : 'testing' }
UUID >> isNilUUID [
	^ self allSatisfy: [ :each | each = 0 ]
]

{ #category : 'testing' }
UUID >> isRFC4122 [
	^ (self at: 9) // 64 = 2
]

{ #category : 'testing' }
UUID >> isTimeBased [
	^ self version = 1
]

{ #category : 'testing' }
UUID >> isDCEBased [
	^ self version = 2
]

{ #category : 'testing' }
UUID >> isMD5NameBased [
	^ self version = 3
]

{ #category : 'testing' }
UUID >> isRandomBased [
	^ self version = 4
]

{ #category : 'testing' }
UUID >> isSHA1NameBased [
	^ self version = 5
]

{ #category : 'comparing' }
UUID >> < other [
	^ self asInteger < other asInteger
]

{ #category : 'comparing' }
UUID >> <= other [
	^ self asInteger <= other asInteger
]

{ #category : 'comparing' }
UUID >> > other [
	^ other < self
]

{ #category : 'comparing' }
UUID >> >= other [
	^ other <= self
]

{ #category : 'converting' }
UUID >> asString [
	| digits |
	digits := self hex readStream.
	^ '-' join: (#( 8 4 4 4 12 ) collect: [ :count | digits next: count ])
]

{ #category : 'converting' }
UUID >> asString36 [
	^ (self reversed asInteger printStringBase: 36) asLowercase
]

{ #category : 'converting' }
UUID >> asUUID [
	^ self
]

{ #category : 'printing' }
UUID >> printOn: aStream [
	aStream nextPutAll: 'an UUID('; print: self asString; nextPut: $)
]

{ #category : 'printing' }
UUID >> displayStringOn: aStream [
	aStream nextPutAll: self asString
]

{ #category : 'printing' }
UUID >> storeOn: aStream [
	aStream nextPutAll: '(UUID fromString: '; print: self asString; nextPut: $)
]

{ #category : 'printing' }
UUID >> printString [
	^ self asString
]

{ #category : 'accessing' }
UUID >> uuidData [
	^ ByteArray withAll: self
]

{ #category : 'accessing' }
UUID >> uuidData: sixteenBytes [
	self replaceFrom: 1 to: 16 with: sixteenBytes startingAt: 1
]

{ #category : 'accessing' }
UUID >> version [
	^ (self at: 7) // 16
]

{ #category : 'accessing' }
UUID >> clockSequence [
	"Of a time-based UUID, as are node and timestamp."
	^ (self at: 9) \\ 64 * 256 + (self at: 10)
]

{ #category : 'accessing' }
UUID >> node [
	^ (self uuidData last: 6) asInteger
]

{ #category : 'accessing' }
UUID >> timestamp [
	| ticks |
	self isTimeBased ifFalse: [ ^ self error: 'This UUID holds no time' ].
	ticks := (#( 7 8 5 6 1 2 3 4 ) inject: 0 into: [ :sum :index | sum * 256 + (self at: index) ]) \\ (1 << 60).
	^ (DateAndTime year: 1582 month: 10 day: 15 offset: Duration zero) + (Duration nanoSeconds: ticks * 100)
]

{ #category : 'converting' }
UUID >> readFrom: aStream [
	"Takes the value of the 36 characters that come next."
	self uuidData: (self class fromString: (aStream next: 36) asString) uuidData
]
