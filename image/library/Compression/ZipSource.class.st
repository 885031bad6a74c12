"
The bytes of an archive that is being read. Members take turns at the stream. base counts the bytes, such as a program's, that come before the archive and that its offsets leave out.
"
Class {
	#name : 'ZipSource',
	#superclass : 'Object',
	#instVars : [
		'stream',
		'lock',
		'base'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
ZipSource class >> on: aStream [
	^ self new setStream: aStream
]

{ #category : 'initialization' }
ZipSource >> setStream: aStream [
	stream := aStream.
	lock := Mutex new.
	base := 0
]

{ #category : 'accessing' }
ZipSource >> base [
	^ base
]

{ #category : 'reading' }
ZipSource >> from: offset count: count [
	^ lock critical: [
		(base + offset between: 0 and: stream size - count) ifFalse: [ ^ ZipArchiveError signal: 'The archive is cut short' ].
		(stream position: base + offset; next: count) asByteArray ]
]

{ #category : 'reading' }
ZipSource >> recordAt: offset size: size [
	^ ZipRecord on: (self from: offset count: size)
]

{ #category : 'reading' }
ZipSource >> endOffset [
	"Of the record that ends the archive, or nil. A comment of up to 64 KB may follow it."
	| size tail |
	size := stream size min: 22 + 65535.
	tail := self from: stream size - size count: size.
	size - 21 to: 1 by: -1 do: [ :index |
		((tail at: index) = 16r50 and: [
			(tail copyFrom: index to: index + 3) = #[ 16r50 16r4B 5 6 ] and: [
				index + 21 + (tail unsignedShortAt: index + 20 bigEndian: false) <= size ] ]) ifTrue: [ ^ stream size - size + index - 1 ] ].
	^ nil
]

{ #category : 'reading' }
ZipSource >> directoryAndComment [
	"A ZipRecord on the central directory, and the bytes of the archive's comment."
	| end record size offset comment |
	end := self endOffset ifNil: [ ^ ZipArchiveError signal: 'This is not a zip archive' ].
	record := self recordAt: end + 4 size: 18.
	(#( 0 16rFFFF ) includes: (record number: 2)) ifFalse: [ ^ ZipArchiveError signal: 'The archive spans several files' ].
	size := record next: 6; number: 4.
	offset := record number: 4.
	comment := self from: end + 22 count: (record number: 2).
	(end >= 76 and: [ (self from: end - 20 count: 4) = #[ 16r50 16r4B 6 7 ] ]) ifTrue: [
		record := (self recordAt: (end := end - 76) size: 56) expect: 16r06064B50.
		size := record next: 36; number: 8.
		offset := record number: 8 ].
	base := end - size - offset.
	^ { self recordAt: offset size: size. comment }
]

{ #category : 'closing' }
ZipSource >> close [
	stream close
]
