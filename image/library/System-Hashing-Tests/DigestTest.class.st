"
The digests agree with those of other programs, at each length of padding.
"
Class {
	#name : 'DigestTest',
	#superclass : 'TestCase',
	#category : 'System-Hashing-Tests',
	#package : 'System-Hashing-Tests'
}

{ #category : 'tests' }
DigestTest >> testMD5 [
	self assert: (MD5 hashMessage: '') hex equals: 'd41d8cd98f00b204e9800998ecf8427e'.
	self assert: (MD5 hashMessage: ('a' repeat: 55)) hex equals: 'ef1772b6dff9a122358552954ad0df65'.
	self
		assert: (MD5 hashStream: ('a' repeat: 56) asByteArray readStream) hex
		equals: '3b0c8ac703f828b04c6c197006d17218'
]

{ #category : 'tests' }
DigestTest >> testSHA1 [
	self assert: (SHA1 hashMessage: '') hex equals: 'da39a3ee5e6b4b0d3255bfef95601890afd80709'.
	self assert: (SHA1 new hashMessage: ('a' repeat: 64)) hex equals: '0098ba824b5c16427bd7a1122a5a442a25ec644d'
]

{ #category : 'tests' }
DigestTest >> testSHA256 [
	self
		assert: (SHA256 hashMessage: '') hex
		equals: 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'.
	self
		assert: (SHA256 hashMessage: ('a' repeat: 1000)) hex
		equals: '41edece42d63e8d9bf515a9ba6932e1c20cbc9f5a5d134645adb5db1b9737ea3'
]

{ #category : 'tests' }
DigestTest >> testTheOtherSizesOfSHA2 [
	self
		assert: ({ SHA224. SHA384. SHA512 } collect: [ :each | (each hashMessage: 'abc') hex first: 16 ])
		equals: #( '23097d223405d822' 'cb00753f45a35e8b' 'ddaf35a193617aba' )
]

{ #category : 'tests' }
DigestTest >> testPartsGiveTheDigestOfTheWhole [
	| bytes hash |
	bytes := ByteArray new: 300000 withAll: 7.
	hash := SHA256 new.
	hash nextPutAll: (bytes first: 5); nextPutAll: (bytes allButFirst: 5).
	self assert: hash digest equals: (SHA256 hashMessage: bytes).
	self assert: (hash digest hex first: 16) equals: '08f166476de183f7'
]

{ #category : 'tests' }
DigestTest >> testHMAC [
	self
		assert: ((HMAC on: SHA256) key: 'key' asByteArray; digestMessage: 'The quick brown fox jumps over the lazy dog' asByteArray) hex
		equals: 'f7bc83f430538424b13298e6aa6fb143ef4d59a14946175997479dbc2d1a3cd8'.
	self assert: ((SHA512 new hmac key: ('k' repeat: 200); digestMessage: 'm') hex first: 16) equals: '56cacd8ce9dffad0'.
	self should: [ (HMAC on: MD5) key: 'k'; destroy; digestMessage: 'm' ] raise: Error
]

{ #category : 'tests' }
DigestTest >> testChecksumsGoOn [
	self assert: (CRC update: (CRC update: 16rFFFFFFFF from: 1 to: 4 in: '123456789') from: 5 to: 9 in: '123456789') bitInvert32 equals: 16rCBF43926.
	self assert: (Adler32 update: 1 from: 1 to: 9 in: 'Wikipedia') equals: 16r11E60398
]

{ #category : 'tests' }
DigestTest >> testRegistersWrapRound [
	| word |
	word := ThirtyTwoBitRegister new loadFrom: #[ 16r80 0 255 255 ] at: 1.
	self assert: (word copy += word) asInteger equals: 16r1FFFE.
	self assert: (word copy leftRotateBy: -1) asInteger equals: 16rC0007FFF.
	self assert: (SixtyFourBitRegister new load: 1; bitInvert; bitShift: 4; asInteger) equals: 16rFFFFFFFFFFFFFFE0
]
