Extension { #name : 'Channel' }

{ #category : '*System-Subprocesses' }
Channel class >> pipe [
	"The handles of a new pipe's two ends, the one to read first. Neither ever blocks."
	<primitive: 'channelPipe'>
	^ self primitiveFailed
]

{ #category : '*System-Subprocesses' }
Channel class >> readNow: handle [
	"Some bytes, none at the end, or nil if there is nothing yet."
	<primitive: 'channelReadNow'>
	^ self primitiveFailed
]

{ #category : '*System-Subprocesses' }
Channel class >> writeNow: handle bytes: bytes after: count [
	"Answers how many more of the bytes there was room for."
	<primitive: 'channelWriteNow'>
	^ self primitiveFailed
]

{ #category : '*System-Subprocesses' }
Channel class >> awaitAny: handles upTo: milliseconds [
	"Returns when one of the channels can be read, or written if it is open for that. It may return sooner.
	Nothing else waits for a pipe or a child."
	| set |
	[ (set := self setOf: handles) ifNotNil: [ self await: set upTo: milliseconds ] ] ensure: [ self closeSet: set ]
]

{ #category : '*System-Subprocesses' }
Channel class >> setOf: handles [
	"A handle by which to wait for them together, or nil if one is closed."
	<primitive: 'channelGather'>
	^ self primitiveFailed
]

{ #category : '*System-Subprocesses' }
Channel class >> await: set upTo: milliseconds [
	<primitive: 'channelAwait'>
	"The set is from an earlier run."
]

{ #category : '*System-Subprocesses' }
Channel class >> closeSet: set [
	<primitive: 'channelScatter'>
	"There is no such set."
]
