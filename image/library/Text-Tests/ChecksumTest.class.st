"
I test the cyclic redundancy checks against their published check values.
"
Class {
	#name : 'ChecksumTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
ChecksumTest >> testCheckValues [
	self assert: '123456789' crc16 equals: 16rBB3D.
	self assert: (CRC crc32FromCollection: '123456789' asByteArray) equals: 16rCBF43926
]
