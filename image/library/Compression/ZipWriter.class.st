"
Writes members to a stream of bytes, which need not be positionable, and then their directory. ZIP64's fields are used only where the plain ones are too small.
"
Class {
	#name : 'ZipWriter',
	#superclass : 'Object',
	#instVars : [
		'stream',
		'offset',
		'directory',
		'count'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
ZipWriter class >> on: aStream [
	^ self new setStream: aStream
]

{ #category : 'initialization' }
ZipWriter >> setStream: aStream [
	stream := aStream.
	offset := count := 0.
	directory := ByteArray new writeStream
]

{ #category : 'writing' }
ZipWriter >> nextPutAll: bytes [
	stream nextPutAll: (((stream isKindOf: WriteStream) and: [ stream originalContents isString ]) ifTrue: [ bytes asString ] ifFalse: [ bytes ]).
	offset := offset + bytes size
]

{ #category : 'writing' }
ZipWriter >> add: aMember [
	| packed name header extra comment |
	packed := aMember packed.
	name := self field: aMember fileName.
	comment := self field: aMember fileComment.
	extra := self zip64FieldFor: { packed third. packed first size. offset }.
	header := self headerOf: aMember packed: packed isLarge: extra notEmpty.
	ZipRecord write: { 4. 16r02014B50. 2. 16r0314 } , header , {
		2. name size. 2. extra size. 2. comment size. 2. 0. 2. aMember isTextFile asBit. 4. aMember unixFileAttributes << 16.
		4. extra ifEmpty: [ offset ] ifNotEmpty: [ 16rFFFFFFFF ] } on: directory.
	directory nextPutAll: name; nextPutAll: extra; nextPutAll: comment.
	ZipRecord write: { 4. 16r04034B50 } , header , { 2. name size. 2. extra size } on: self.
	self nextPutAll: name; nextPutAll: extra; nextPutAll: packed first.
	count := count + 1
]

{ #category : 'writing' }
ZipWriter >> finishWithComment: aString [
	| start size comment |
	comment := self field: aString.
	start := offset.
	size := directory position.
	self nextPutAll: directory contents.
	(count >= 16rFFFF or: [ offset >= 16rFFFFFFFF ]) ifTrue: [
		ZipRecord
			write: { 4. 16r06064B50. 8. 44. 2. 45. 2. 45. 8. 0. 8. count. 8. count. 8. size. 8. start. 4. 16r07064B50. 4. 0. 8. offset. 4. 1 }
			on: self ].
	ZipRecord
		write: {
			4. 16r06054B50. 4. 0. 2. count min: 16rFFFF. 2. count min: 16rFFFF.
			4. size min: 16rFFFFFFFF. 4. start min: 16rFFFFFFFF. 2. comment size }
		on: self.
	self nextPutAll: comment
]

{ #category : 'private' }
ZipWriter >> field: aString [
	| bytes |
	bytes := aString utf8Encoded.
	bytes size > 16rFFFF ifTrue: [ ^ ZipArchiveError signal: 'A name or a comment is longer than 65535 bytes' ].
	^ bytes
]

{ #category : 'private' }
ZipWriter >> headerOf: aMember packed: packed isLarge: isLarge [
	"The fields that a member's own header shares with its entry in the directory. The flag says that its name is UTF-8."
	^ {
		2. isLarge ifTrue: [ 45 ] ifFalse: [ 20 ].
		2. (aMember fileName , aMember fileComment) isAsciiString ifTrue: [ 0 ] ifFalse: [ 16r800 ].
		2. aMember desiredCompressionMethod.
		4. (self withinDosYears: aMember lastModTime asDateAndTime) asDosTimestamp.
		4. packed second.
		4. isLarge ifTrue: [ 16rFFFFFFFF ] ifFalse: [ packed first size ].
		4. isLarge ifTrue: [ 16rFFFFFFFF ] ifFalse: [ packed third ] }
]

{ #category : 'private' }
ZipWriter >> withinDosYears: aMoment [
	^ (aMoment max: (DateAndTime year: 1980 month: 1 day: 1)) min: (DateAndTime year: 2107 month: 12 day: 31)
]

{ #category : 'private' }
ZipWriter >> zip64FieldFor: numbers [
	numbers max < 16rFFFFFFFF ifTrue: [ ^ #[ ] ].
	^ ByteArray streamContents: [ :out |
		ZipRecord write: { 2. 1. 2. 24. 8. numbers first. 8. numbers second. 8. numbers third } on: out ]
]
