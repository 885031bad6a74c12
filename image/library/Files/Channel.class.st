"
The VM's table of open files. A handle is an Integer, or a ChannelHandle that holds one: 0, 1 and 2 are the standard streams,
and the others are drawn afresh in each run, so that a handle from a saved image is simply not open.
Each operation answers a negative Integer, the system's error number, when it fails.
"
Class {
	#name : 'Channel',
	#superclass : 'Object',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'opening' }
Channel class >> open: path mode: mode [
	"mode is #read, #write (which also reads, and keeps the contents), #truncate, #append or #new (which fails if the file exists)."
	<primitive: 'channelOpen'>
	^ self primitiveFailed
]

{ #category : 'opening' }
Channel class >> close: handle [
	<primitive: 'channelClose'>
	^ self primitiveFailed
]

{ #category : 'opening' }
Channel class >> isOpen: handle [
	<primitive: 'channelIsOpen'>
	^ self primitiveFailed
]

{ #category : 'opening' }
Channel class >> cStreamOf: handle [
	"The address of a C FILE for the same open file."
	<primitive: 'channelCStream'>
	^ self primitiveFailed
]

{ #category : 'reading' }
Channel class >> next: handle [
	"A byte, or nil at the end."
	<primitive: 'channelNext'>
	^ self primitiveFailed
]

{ #category : 'reading' }
Channel class >> peek: handle [
	<primitive: 'channelPeek'>
	^ self primitiveFailed
]

{ #category : 'reading' }
Channel class >> read: count from: handle [
	"A ByteArray of count bytes, or fewer at the end. A count of nil reads everything."
	<primitive: 'channelRead'>
	^ self error: 'Cannot read ' , count printString , ' bytes: the count is wrong, or memory is short'
]

{ #category : 'reading' }
Channel class >> readThrough: stops from: handle [
	"The bytes up to and including the first that is either of the two in the ByteArray stops."
	<primitive: 'channelReadThrough'>
	^ self primitiveFailed
]

{ #category : 'writing' }
Channel class >> write: data to: handle [
	"data is a byte, a ByteArray, or a Character or String to write as UTF-8."
	<primitive: 'channelWrite'>
	^ self error: 'Only characters and bytes can be written, not ' , data printString
]

{ #category : 'writing' }
Channel class >> flush: handle [
	<primitive: 'channelFlush'>
	^ self primitiveFailed
]

{ #category : 'writing' }
Channel class >> sync: handle [
	<primitive: 'channelSync'>
	^ self primitiveFailed
]

{ #category : 'writing' }
Channel class >> truncate: handle to: size [
	<primitive: 'channelTruncate'>
	^ self error: 'Not a size: ' , size printString
]

{ #category : 'writing' }
Channel class >> flushAll [
	<primitive: 'channelFlushAll'>
	^ self primitiveFailed
]

{ #category : 'positioning' }
Channel class >> position: handle [
	<primitive: 'channelPosition'>
	^ self primitiveFailed
]

{ #category : 'positioning' }
Channel class >> seek: handle to: position [
	<primitive: 'channelSeek'>
	^ self error: 'The position lies outside the stream'
]

{ #category : 'positioning' }
Channel class >> size: handle [
	<primitive: 'channelSize'>
	^ self primitiveFailed
]

{ #category : 'locking' }
Channel class >> tryLock: handle exclusive: aBoolean [
	<primitive: 'channelTryLock'>
	^ self primitiveFailed
]

{ #category : 'locking' }
Channel class >> unlock: handle [
	<primitive: 'channelUnlock'>
	^ self primitiveFailed
]
