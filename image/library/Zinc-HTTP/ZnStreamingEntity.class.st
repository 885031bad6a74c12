"
A body that is read from a stream when it is needed, once. Writing me closes the stream. With no length I am sent in chunks.
"
Class {
	#name : 'ZnStreamingEntity',
	#superclass : 'ZnEntity',
	#instVars : [
		'stream'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnStreamingEntity class >> file: aFile [
	"With the type that its extension stands for."
	| file |
	file := aFile asFileReference.
	^ self readFrom: file binaryReadStream usingType: (ZnMimeType forFilenameExtension: file extension) andLength: file size
]

{ #category : 'accessing' }
ZnStreamingEntity >> stream [
	^ stream
]

{ #category : 'accessing' }
ZnStreamingEntity >> stream: aStream [
	stream := aStream
]

{ #category : 'accessing' }
ZnStreamingEntity >> readStream [
	^ stream
]

{ #category : 'accessing' }
ZnStreamingEntity >> contentLength [
	^ contentLength
]

{ #category : 'accessing' }
ZnStreamingEntity >> contents [
	^ self bytesFrom: stream
]

{ #category : 'accessing' }
ZnStreamingEntity >> asByteArray [
	^ self contents
]

{ #category : 'testing' }
ZnStreamingEntity >> isStreaming [
	^ true
]

{ #category : 'comparing' }
ZnStreamingEntity >> = other [
	^ self == other
]

{ #category : 'comparing' }
ZnStreamingEntity >> hash [
	^ self identityHash
]

{ #category : 'reading and writing' }
ZnStreamingEntity >> readFrom: aStream [
	stream := aStream
]

{ #category : 'reading and writing' }
ZnStreamingEntity >> writeOn: aStream [
	| out |
	out := ZnBivalentWriteStream for: aStream.
	[ contentLength ifNil: [ ZnUtils streamFrom: stream to: out ] ifNotNil: [ ZnUtils streamFrom: stream to: out size: contentLength ] ]
		ensure: [ self close ]
]

{ #category : 'reading and writing' }
ZnStreamingEntity >> consumeContent [
	self writeOn: NullStream new
]

{ #category : 'reading and writing' }
ZnStreamingEntity >> close [
	stream ifNotNil: [ stream close ]
]

{ #category : 'printing' }
ZnStreamingEntity >> printContentsOn: aStream [
	"That would use them up."
]
