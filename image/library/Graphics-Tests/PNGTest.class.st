"
Forms, and their way to PNG and back. The files in Base64 hold random pixels, and another encoder wrote them.
"
Class {
	#name : 'PNGTest',
	#superclass : 'TestCase',
	#category : 'Graphics-Tests',
	#package : 'Graphics-Tests'
}

{ #category : 'support' }
PNGTest >> read: bytes [
	^ ImageReadWriter formFromStream: bytes readStream
]

{ #category : 'support' }
PNGTest >> sample [
	^ (Form extent: 3 @ 2 depth: 32) fillColor: Color blue; colorAt: 2 @ 0 put: Color red; pixelValueAt: 0 @ 1 put: 16r80010203; yourself
]

{ #category : 'support' }
PNGTest >> sampleBytes [
	^ ByteArray streamContents: [ :out | PNGReadWriter putForm: self sample onStream: out ]
]

{ #category : 'tests' }
PNGTest >> testPixels [
	self assert: (self sample pixelValueAt: 2 @ 0) equals: 16rFFFF0000.
	self assert: (self sample colorAt: 1 @ 1) equals: Color blue.
	self should: [ self sample colorAt: 3 @ 0 ] raise: SubscriptOutOfBounds.
	self should: [ Form extent: 1 @ 1 depth: 8 ] raise: Error
]

{ #category : 'tests' }
PNGTest >> testRoundTrip [
	| form |
	form := self read: self sampleBytes.
	self assert: form extent equals: 3 @ 2.
	self assert: form bits equals: self sample bits
]

{ #category : 'tests' }
PNGTest >> testFileIsReplaced [
	| file |
	file := FileSystem memory / 'a.png'.
	file binaryWriteStreamDo: [ :out | out nextPutAll: (ByteArray new: 500) ].
	PNGReadWriter putForm: self sample onFileNamed: file.
	self assert: file size equals: self sampleBytes size.
	self assert: (ImageReadWriter formFromFileNamed: file) bits equals: self sample bits
]

{ #category : 'tests' }
PNGTest >> testBadInput [
	self should: [ self read: 'GIF' asByteArray ] raise: UnrecognizedImageFormatError.
	self should: [ self read: (self sampleBytes allButLast: 20) ] raise: Error whoseDescriptionIncludes: 'cut short' description: 'truncated'.
	self should: [ self read: (self sampleBytes at: 20 put: 9; yourself) ] raise: Error whoseDescriptionIncludes: 'checksum' description: 'damaged'
]

{ #category : 'tests' }
PNGTest >> testEveryFilter [
	self
		assert: (self read: 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAAFCAYAAABvsz2cAAAABUlEQVR4nAEtAFNQnAMAAAAzSURBVNL/AkQggjz95vHCA0kguPATUgx8BB1FO5RILgwgAMNu2A5x4P13AbB2cOvklWVIm70TFxEo6nAAAAAASUVORK5CYII=' base64Decoded) bits asArray
		equals: #( 16r3C442082 16rC2FDE6F1 16r0E6B30F9 16rE4C7DD01 16rA2887534 16r040F0B0D 16r0EC36ED8 16r7771E0FD 16rEBB07670 16r33940BD5 )
]

{ #category : 'tests' }
PNGTest >> testInterlacedPalette [
	self
		assert: (self read: 'iVBORw0KGgoAAAANSUhEUgAAAAMAAAADAgMAAAFcQW26AAAADFBMVEVR3Mm+44kSDrruo8JTcupdAAAAAXRSTlMH3oJNxQAAAAVJREFUeJxjZmBGPHTbAAAAD0lEQVRhYGhgZGByYJ4BAAVEAWaDLBVVAAAAAElFTkSuQmCC' base64Decoded) bits asArray
		equals: #( 16r0751DCC9 16r0751DCC9 16r0751DCC9 16rFF120EBA 16rFFBEE389 16rFF120EBA 16rFF120EBA 16rFFBEE389 16r0751DCC9 )
]

{ #category : 'tests' }
PNGTest >> testWideGrayWithTransparentColor [
	self
		assert: (self read: 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACEAAAAAAHTY67AAAAAnRSTlN51ufeeGYAAAAFSURBVHicY6m8hTshpQAAAA1JREFUdvIDw96sT9sBHQ8F3QD9dHwAAAAASUVORK5CYII=' base64Decoded) bits asArray
		equals: #( 16r00797979 16rFF434343 16rFFBDBDBD 16rFFF2F2F2 )
]
