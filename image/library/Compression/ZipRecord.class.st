"
Reads the little-endian fields of one of a zip archive's records.
"
Class {
	#name : 'ZipRecord',
	#superclass : 'Object',
	#instVars : [
		'bytes',
		'offset'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
ZipRecord class >> on: aByteArray [
	^ self new setBytes: aByteArray
]

{ #category : 'writing' }
ZipRecord class >> write: sizesAndValues on: aStream [
	"Takes pairs of a size in bytes and an Integer."
	sizesAndValues pairsDo: [ :size :value | aStream nextPutAll: (value asByteArrayOfSize: size) reversed ]
]

{ #category : 'initialization' }
ZipRecord >> setBytes: aByteArray [
	bytes := aByteArray.
	offset := 0
]

{ #category : 'testing' }
ZipRecord >> remaining [
	^ bytes size - offset
]

{ #category : 'reading' }
ZipRecord >> next: count [
	count > self remaining ifTrue: [ ^ ZipArchiveError signal: 'The archive is cut short' ].
	^ bytes copyFrom: offset + 1 to: (offset := offset + count)
]

{ #category : 'reading' }
ZipRecord >> number: size [
	^ (self next: size) reversed asInteger
]

{ #category : 'reading' }
ZipRecord >> expect: signature [
	(self number: 4) = signature ifFalse: [ ZipArchiveError signal: 'The archive is damaged' ]
]
