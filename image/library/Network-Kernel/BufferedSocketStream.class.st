"
Reads and writes a connection through buffers, as bytes or as a character for each byte. One process may read while another writes.

input holds what was last received, of which position bytes have been read; so an idle stream has no buffer to speak of. timeout bounds each wait, and deadline all of them together.
"
Class {
	#name : 'BufferedSocketStream',
	#superclass : 'Object',
	#instVars : [
		'socket',
		'input',
		'position',
		'readSize',
		'output',
		'outputSize',
		'sentCount',
		'timeout',
		'deadline',
		'creditPerByte',
		'isBinary',
		'autoFlush'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'instance creation' }
BufferedSocketStream class >> on: aSocket [
	^ self new socket: aSocket; yourself
]

{ #category : 'instance creation' }
BufferedSocketStream class >> openConnectionToHost: address port: port [
	^ self openConnectionToHost: address port: port timeout: Socket standardTimeout
]

{ #category : 'instance creation' }
BufferedSocketStream class >> openConnectionToHost: address port: port timeout: seconds [
	^ self new timeout: seconds; connectTo: address port: port; yourself
]

{ #category : 'instance creation' }
BufferedSocketStream class >> openConnectionToHostNamed: aString port: port [
	^ self openConnectionToHostNamed: aString port: port timeout: Socket standardTimeout
]

{ #category : 'instance creation' }
BufferedSocketStream class >> openConnectionToHostNamed: aString port: port timeout: seconds [
	^ self new timeout: seconds; connectToHostNamed: aString port: port; yourself
]

{ #category : 'initialization' }
BufferedSocketStream >> initialize [
	input := output := #[ ].
	position := outputSize := sentCount := 0.
	readSize := 4096.
	timeout := Socket standardTimeout.
	isBinary := true.
	autoFlush := false
]

{ #category : 'initialization' }
BufferedSocketStream >> connectTo: address port: port [
	self connectBy: [ socket connectTo: address port: port waitForConnectionFor: timeout ]
]

{ #category : 'initialization' }
BufferedSocketStream >> connectToHostNamed: aString port: port [
	self connectBy: [ socket connectToHostNamed: aString port: port timeout: timeout ]
]

{ #category : 'accessing' }
BufferedSocketStream >> socket [
	^ socket
]

{ #category : 'accessing' }
BufferedSocketStream >> socket: aSocket [
	socket := aSocket
]

{ #category : 'accessing' }
BufferedSocketStream >> autoFlush [
	^ autoFlush
]

{ #category : 'accessing' }
BufferedSocketStream >> autoFlush: aBoolean [
	autoFlush := aBoolean
]

{ #category : 'accessing' }
BufferedSocketStream >> timeout [
	^ timeout ifNil: [ 0 ]
]

{ #category : 'accessing' }
BufferedSocketStream >> timeout: seconds [
	"0 is no limit."
	timeout := seconds = 0 ifFalse: [ seconds ]
]

{ #category : 'accessing' }
BufferedSocketStream >> noTimeout [
	timeout := nil
]

{ #category : 'accessing' }
BufferedSocketStream >> finishReadingWithin: seconds bytesPerSecond: rateOrNil [
	"Bounds the reads from now on together, against a peer that trickles. What comes at the given rate extends the time. nil ends the bound."
	deadline := Socket deadlineIn: seconds.
	creditPerByte := rateOrNil ifNil: [ 0 ] ifNotNil: [ 1000000 // rateOrNil ]
]

{ #category : 'accessing' }
BufferedSocketStream >> bufferSize [
	"How much output is held back at most."
	^ 65536
]

{ #category : 'accessing' }
BufferedSocketStream >> bufferSize: anInteger [
	"The buffers size themselves."
]

{ #category : 'accessing' }
BufferedSocketStream >> binary [
	isBinary := true
]

{ #category : 'accessing' }
BufferedSocketStream >> ascii [
	isBinary := false
]

{ #category : 'accessing' }
BufferedSocketStream >> collectionSpecies [
	^ isBinary ifTrue: [ ByteArray ] ifFalse: [ String ]
]

{ #category : 'accessing' }
BufferedSocketStream >> inBufferSize [
	^ input size - position
]

{ #category : 'accessing' }
BufferedSocketStream >> outBufferSize [
	^ outputSize
]

{ #category : 'accessing' }
BufferedSocketStream >> sentCount [
	"Of the bytes that I have begun to send."
	^ sentCount
]

{ #category : 'testing' }
BufferedSocketStream >> isStream [
	^ true
]

{ #category : 'testing' }
BufferedSocketStream >> isBinary [
	^ isBinary
]

{ #category : 'testing' }
BufferedSocketStream >> isConnected [
	^ socket notNil and: [ socket isConnected ]
]

{ #category : 'testing' }
BufferedSocketStream >> isOtherEndConnected [
	^ socket isOtherEndClosed not
]

{ #category : 'testing' }
BufferedSocketStream >> isInBufferEmpty [
	^ position = input size
]

{ #category : 'testing' }
BufferedSocketStream >> isDataAvailable [
	^ self isInBufferEmpty not or: [ socket dataAvailable ]
]

{ #category : 'testing' }
BufferedSocketStream >> atEnd [
	"Waits until that is known."
	^ self isInBufferEmpty and: [ self fill not ]
]

{ #category : 'reading' }
BufferedSocketStream >> next [
	self hasInput ifFalse: [ ^ nil ].
	position := position + 1.
	^ self elementAt: position
]

{ #category : 'reading' }
BufferedSocketStream >> peek [
	^ self atEnd ifFalse: [ self elementAt: position + 1 ]
]

{ #category : 'reading' }
BufferedSocketStream >> peekFor: anElement [
	^ self peekForAll: { anElement }
]

{ #category : 'reading' }
BufferedSocketStream >> peekForAll: elements [
	| bytes |
	bytes := self bytesOf: elements.
	((self peek: bytes size) asByteArray = bytes) ifFalse: [ ^ false ].
	position := position + bytes size.
	^ true
]

{ #category : 'reading' }
BufferedSocketStream >> peek: count [
	[ self inBufferSize < count and: [ self fill ] ] whileTrue.
	^ self elementsOf: (input copyFrom: position + 1 to: (position + count min: input size))
]

{ #category : 'reading' }
BufferedSocketStream >> next: count [
	"Fewer at the end. Memory is taken as the bytes come, since a peer may have chosen the count."
	count <= self inBufferSize ifTrue: [ ^ self nextInBuffer: count ].
	^ self gather: [ :out |
		[ out position < count and: [ self hasInput ] ] whileTrue: [ self move: (count - out position min: self inBufferSize) to: out ] ]
]

{ #category : 'reading' }
BufferedSocketStream >> nextInBuffer: count [
	| start |
	start := position + 1.
	position := position + (count max: 0) min: input size.
	^ self elementsOf: (input copyFrom: start to: position)
]

{ #category : 'reading' }
BufferedSocketStream >> nextAllInBuffer [
	^ self nextInBuffer: self inBufferSize
]

{ #category : 'reading' }
BufferedSocketStream >> nextAvailable [
	^ self nextAvailable: SmallInteger maxVal // 2
]

{ #category : 'reading' }
BufferedSocketStream >> nextAvailable: count [
	"Does not wait."
	(self isInBufferEmpty and: [ socket dataAvailable ]) ifTrue: [ self fill ].
	^ self nextInBuffer: count
]

{ #category : 'reading' }
BufferedSocketStream >> readInto: buffer startingAt: start count: count [
	"Answers how many were read: fewer only at the end."
	| done |
	done := 0.
	[ done < count and: [ self atEnd not ] ] whileTrue: [
		| piece |
		piece := self nextInBuffer: count - done.
		buffer
			replaceFrom: start + done
			to: start + done + piece size - 1
			with: (buffer isString ifTrue: [ piece asString ] ifFalse: [ piece asByteArray ])
			startingAt: 1.
		done := done + piece size ].
	^ done
]

{ #category : 'reading' }
BufferedSocketStream >> next: count into: buffer startingAt: start [
	| done |
	done := self readInto: buffer startingAt: start count: count.
	^ done = count ifTrue: [ buffer ] ifFalse: [ buffer first: start + done - 1 ]
]

{ #category : 'reading' }
BufferedSocketStream >> next: count into: buffer [
	^ self next: count into: buffer startingAt: 1
]

{ #category : 'reading' }
BufferedSocketStream >> nextInto: buffer [
	^ self next: buffer size into: buffer
]

{ #category : 'reading' }
BufferedSocketStream >> nextInto: buffer startingAt: start [
	^ self next: buffer size - start + 1 into: buffer startingAt: start
]

{ #category : 'reading' }
BufferedSocketStream >> skip: count [
	| left |
	left := count.
	[ left > 0 and: [ self hasInput ] ] whileTrue: [ left := left - (self nextInBuffer: left) size ]
]

{ #category : 'reading' }
BufferedSocketStream >> upTo: anElement [
	^ self upToAll: { anElement }
]

{ #category : 'reading' }
BufferedSocketStream >> upTo: anElement limit: count [
	^ self upToAll: { anElement } limit: count
]

{ #category : 'reading' }
BufferedSocketStream >> upToAll: elements [
	^ self upToAll: elements limit: nil
]

{ #category : 'reading' }
BufferedSocketStream >> upToAll: elements limit: countOrNil [
	"Gives up, and answers what has come, when that is more than the limit."
	| pattern |
	pattern := self bytesOf: elements.
	^ self gather: [ :out |
		| index |
		[ (index := self indexOf: pattern) = 0 and: [
			self move: (self inBufferSize - pattern size + 1 max: 0) to: out.
			(countOrNil isNil or: [ out position + self inBufferSize <= countOrNil ]) and: [ self fill or: [ self inputEnded ] ] ] ] whileTrue.
		index = 0
			ifTrue: [ self move: self inBufferSize to: out ]
			ifFalse: [ self move: index - position - 1 to: out. position := position + pattern size ] ]
]

{ #category : 'reading' }
BufferedSocketStream >> upToEnd [
	^ self gather: [ :out | [ self atEnd ] whileFalse: [ self move: self inBufferSize to: out ] ]
]

{ #category : 'reading' }
BufferedSocketStream >> nextLine [
	^ self nextLineCrLf
]

{ #category : 'reading' }
BufferedSocketStream >> nextLineCrLf [
	^ self upToAll: String crlf
]

{ #category : 'reading' }
BufferedSocketStream >> nextLineLf [
	^ self upToAll: String lf
]

{ #category : 'parsing in place' }
BufferedSocketStream >> input [
	"Of which the first inputPosition bytes have been read."
	^ input
]

{ #category : 'parsing in place' }
BufferedSocketStream >> inputPosition [
	^ position
]

{ #category : 'parsing in place' }
BufferedSocketStream >> fill [
	"Waits for more input, and keeps what is unread. Answers false at the end."
	| bytes |
	bytes := (socket receiveUpTo: readSize until: self nextDeadline) ifNil: [ ^ ConnectionTimedOut signal: 'No data came in time' ].
	readSize := bytes size < 4096 ifTrue: [ 4096 ] ifFalse: [ 65536 ].
	deadline ifNotNil: [ deadline := deadline + (bytes size * creditPerByte) ].
	input := self isInBufferEmpty ifTrue: [ bytes ] ifFalse: [ (input allButFirst: position) , bytes ].
	position := 0.
	^ bytes size > 0
]

{ #category : 'parsing in place' }
BufferedSocketStream >> consume: count [
	position := position + count
]

{ #category : 'writing' }
BufferedSocketStream >> nextPut: anElement [
	self makeRoomFor: 1.
	output at: outputSize + 1 put: anElement asInteger.
	outputSize := outputSize + 1
]

{ #category : 'writing' }
BufferedSocketStream >> nextPutAll: elements [
	self next: elements size putAll: elements startingAt: 1
]

{ #category : 'writing' }
BufferedSocketStream >> next: count putAll: elements [
	self next: count putAll: elements startingAt: 1
]

{ #category : 'writing' }
BufferedSocketStream >> next: count putAll: elements startingAt: start [
	| bytes |
	bytes := self bytesOf: elements.
	count > self bufferSize ifTrue: [
		self flush.
		sentCount := sentCount + count.
		^ self whileSending: [ socket send: bytes from: start to: start + count - 1 timeout: timeout ] ].
	self makeRoomFor: count.
	output replaceFrom: outputSize + 1 to: outputSize + count with: bytes startingAt: start.
	outputSize := outputSize + count.
	(autoFlush and: [ outputSize > 4096 ]) ifTrue: [ self flush ]
]

{ #category : 'writing' }
BufferedSocketStream >> nextPutAllFlush: elements [
	self nextPutAll: elements; flush
]

{ #category : 'writing' }
BufferedSocketStream >> sendCommand: aString [
	self nextPutAll: aString; crlf; flush
]

{ #category : 'writing' }
BufferedSocketStream >> << anObject [
	self nextPutAll: (anObject isCollection ifTrue: [ anObject ] ifFalse: [ anObject asString ])
]

{ #category : 'writing' }
BufferedSocketStream >> print: anObject [
	self nextPutAll: anObject printString
]

{ #category : 'writing' }
BufferedSocketStream >> cr [
	self nextPut: 13
]

{ #category : 'writing' }
BufferedSocketStream >> lf [
	self nextPut: 10
]

{ #category : 'writing' }
BufferedSocketStream >> crlf [
	self cr; lf
]

{ #category : 'writing' }
BufferedSocketStream >> space [
	self nextPut: 32
]

{ #category : 'writing' }
BufferedSocketStream >> flush [
	| count bytes |
	outputSize = 0 ifTrue: [ ^ self ].
	count := outputSize.
	bytes := output.
	outputSize := 0.
	sentCount := sentCount + count.
	output size > 8192 ifTrue: [ output := #[ ] ].
	self whileSending: [ socket send: bytes from: 1 to: count timeout: timeout ]
]

{ #category : 'writing' }
BufferedSocketStream >> discardOutput [
	outputSize := 0
]

{ #category : 'closing' }
BufferedSocketStream >> close [
	"Sends what is held back, if the peer is still there."
	socket ifNil: [ ^ self ].
	[ [ self flush ] on: ConnectionClosed do: [ ] ] ensure: [ socket destroy ]
]

{ #category : 'closing' }
BufferedSocketStream >> destroy [
	socket ifNotNil: [ socket destroy ]
]

{ #category : 'private' }
BufferedSocketStream >> connectBy: aBlock [
	socket ifNil: [ socket := Socket newTCP ].
	socket setOption: 'TCP_NODELAY' value: true.
	aBlock ifCurtailed: [ socket destroy ]
]

{ #category : 'private' }
BufferedSocketStream >> nextDeadline [
	| next |
	next := Socket deadlineIn: timeout.
	^ deadline ifNil: [ next ] ifNotNil: [ deadline min: (next ifNil: [ deadline ]) ]
]

{ #category : 'private' }
BufferedSocketStream >> hasInput [
	^ self atEnd not or: [ self inputEnded ]
]

{ #category : 'private' }
BufferedSocketStream >> inputEnded [
	"A read wants more than there will be. Answers false, unless it signals."
	^ false
]

{ #category : 'private' }
BufferedSocketStream >> whileSending: aBlock [
	aBlock value
]

{ #category : 'private' }
BufferedSocketStream >> elementAt: index [
	^ isBinary ifTrue: [ input at: index ] ifFalse: [ Character value: (input at: index) ]
]

{ #category : 'private' }
BufferedSocketStream >> elementsOf: bytes [
	^ isBinary ifTrue: [ bytes ] ifFalse: [ bytes asString ]
]

{ #category : 'private' }
BufferedSocketStream >> bytesOf: elements [
	elements class == ByteArray ifTrue: [ ^ elements ].
	elements isString ifFalse: [ ^ elements collect: [ :each | each asInteger ] as: ByteArray ].
	(elements isByteString or: [ elements allSatisfy: [ :each | each asInteger < 256 ] ]) ifFalse: [
		^ self error: 'A socket takes bytes; encode this text first' ].
	^ elements isByteString ifTrue: [ elements asByteArray ] ifFalse: [ self bytesOf: elements asArray ]
]

{ #category : 'private' }
BufferedSocketStream >> gather: aBlock [
	^ self elementsOf: (ByteArray streamContents: aBlock)
]

{ #category : 'private' }
BufferedSocketStream >> move: count to: aStream [
	aStream next: count putAll: input startingAt: position + 1.
	position := position + count
]

{ #category : 'private' }
BufferedSocketStream >> indexOf: pattern [
	^ input indexOfSubCollection: pattern startingAt: position + 1
]

{ #category : 'private' }
BufferedSocketStream >> makeRoomFor: count [
	outputSize + count <= output size ifTrue: [ ^ self ].
	outputSize + count > self bufferSize ifTrue: [ self flush ].
	output := (ByteArray new: (outputSize + count max: (2 * outputSize min: self bufferSize)))
		replaceFrom: 1 to: outputSize with: output startingAt: 1
]
