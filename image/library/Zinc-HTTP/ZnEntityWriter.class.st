"
Writes a body as some headers describe it. Only one in chunks is compressed here: a length is that of the bytes as they are.
"
Class {
	#name : 'ZnEntityWriter',
	#superclass : 'Object',
	#instVars : [
		'headers',
		'stream'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'accessing' }
ZnEntityWriter >> headers [
	^ headers
]

{ #category : 'accessing' }
ZnEntityWriter >> headers: someHeaders [
	headers := someHeaders
]

{ #category : 'accessing' }
ZnEntityWriter >> stream [
	^ stream
]

{ #category : 'accessing' }
ZnEntityWriter >> stream: aStream [
	stream := aStream
]

{ #category : 'writing' }
ZnEntityWriter >> writeEntity: anEntity [
	| chunks compressor |
	headers isChunked ifFalse: [ ^ anEntity writeOn: stream ].
	chunks := ZnChunkedWriteStream on: stream.
	(headers at: 'Content-Encoding' includesToken: 'gzip')
		ifTrue: [
			anEntity writeOn: (compressor := GZipWriteStream on: chunks).
			compressor finish ]
		ifFalse: [ anEntity writeOn: chunks ].
	chunks finish
]
