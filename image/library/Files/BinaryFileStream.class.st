"
The bytes of an open file. In a resumed image the stream is closed.
"
Class {
	#name : 'BinaryFileStream',
	#superclass : 'AbstractBinaryFileStream',
	#instVars : [
		'name'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
BinaryFileStream class >> handle: anInteger name: aString [
	^ self basicNew setHandle: anInteger name: aString
]

{ #category : 'instance creation' }
BinaryFileStream class >> open: fileName mode: mode [
	| number |
	number := Channel open: fileName mode: mode.
	(number < 0 and: [ (FileException kindOf: number) == #tooManyOpen ]) ifTrue: [
		"Closes the files of streams that were dropped."
		Smalltalk garbageCollect.
		number := Channel open: fileName mode: mode ].
	number < 0 ifTrue: [ ^ (FileException forOpening: fileName code: number) signal ].
	^ (self handle: (ChannelHandle number: number) name: fileName) register
]

{ #category : 'initialization' }
BinaryFileStream >> setHandle: anInteger name: aString [
	handle := anInteger.
	name := aString
]

{ #category : 'accessing' }
BinaryFileStream >> name [
	^ name
]

{ #category : 'closing' }
BinaryFileStream >> close [
	File registry remove: self ifAbsent: [  ].
	self check: (Channel close: handle)
]

{ #category : 'locking' }
BinaryFileStream >> tryLock [
	"Takes the lock on the whole file, unless another stream or program has it. Only those that ask for it are kept out."
	^ self tryLockExclusive: true
]

{ #category : 'locking' }
BinaryFileStream >> tryLockShared [
	"Like tryLock, but any number of streams can hold this kind at once."
	^ self tryLockExclusive: false
]

{ #category : 'locking' }
BinaryFileStream >> lock [
	[ self tryLock ] whileFalse: [ self awaitUnlocking ]
]

{ #category : 'locking' }
BinaryFileStream >> lockShared [
	[ self tryLockShared ] whileFalse: [ self awaitUnlocking ]
]

{ #category : 'locking' }
BinaryFileStream >> unlock [
	"Flushes first. Closing unlocks too."
	self check: (Channel unlock: handle)
]

{ #category : 'private' }
BinaryFileStream >> register [
	^ File registry add: self finalizer: handle
]

{ #category : 'private' }
BinaryFileStream >> tryLockExclusive: aBoolean [
	^ self check: (Channel tryLock: handle exclusive: aBoolean)
]

{ #category : 'private' }
BinaryFileStream >> awaitUnlocking [
	"The system's own wait could not be interrupted."
	(Delay forMilliseconds: 10) wait
]
