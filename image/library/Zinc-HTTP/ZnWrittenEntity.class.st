"
A body that a block writes to a stream of bytes while it is being sent, in chunks. What the block flushes reaches the peer at once.
"
Class {
	#name : 'ZnWrittenEntity',
	#superclass : 'ZnEntity',
	#instVars : [
		'block'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'accessing' }
ZnWrittenEntity >> block: aBlock [
	block := aBlock
]

{ #category : 'accessing' }
ZnWrittenEntity >> contentLength [
	^ nil
]

{ #category : 'accessing' }
ZnWrittenEntity >> contents [
	^ ByteArray streamContents: [ :out | self writeOn: out ]
]

{ #category : 'accessing' }
ZnWrittenEntity >> asByteArray [
	^ self contents
]

{ #category : 'testing' }
ZnWrittenEntity >> isStreaming [
	^ true
]

{ #category : 'reading and writing' }
ZnWrittenEntity >> writeOn: aStream [
	block value: aStream
]

{ #category : 'printing' }
ZnWrittenEntity >> printContentsOn: aStream [
	"That would run the block."
]
