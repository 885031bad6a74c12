"
The bytes of a MemoryFile. file is nil once the stream is closed.
LockHolders tells of each stream that has locked its file whether the lock is exclusive.
"
Class {
	#name : 'MemoryFileStream',
	#superclass : 'BinaryFileStream',
	#instVars : [
		'file',
		'position',
		'mode'
	],
	#classVars : [
		'LockHolders',
		'LockHoldersLock'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'class initialization' }
MemoryFileStream class >> initialize [
	LockHolders := WeakIdentityKeyDictionary new.
	LockHoldersLock := Mutex new
]

{ #category : 'initialization' }
MemoryFileStream >> setFile: aFile name: aString mode: aSymbol [
	file := aFile.
	name := aString.
	mode := aSymbol.
	position := mode == #append ifTrue: [ aFile size ] ifFalse: [ 0 ]
]

{ #category : 'accessing' }
MemoryFileStream >> size [
	^ self memoryFile size
]

{ #category : 'reading' }
MemoryFileStream >> peek [
	^ self memoryFile at: position + 1
]

{ #category : 'reading' }
MemoryFileStream >> next [
	^ self peek ifNotNil: [ :byte | position := position + 1. byte ]
]

{ #category : 'reading' }
MemoryFileStream >> next: count [
	| bytes |
	bytes := self memoryFile from: position + 1 to: position + (count ifNil: [ self size ]).
	position := position + bytes size.
	^ bytes
]

{ #category : 'reading' }
MemoryFileStream >> readThrough: stops [
	^ ByteArray streamContents: [ :out | [ self atEnd or: [ stops includes: (out nextPut: self next) ] ] whileFalse ]
]

{ #category : 'writing' }
MemoryFileStream >> write: data [
	| bytes |
	bytes := data isInteger
		ifTrue: [ ByteArray with: data ]
		ifFalse: [ (data isString or: [ data isCharacter ]) ifTrue: [ data asString utf8Encoded ] ifFalse: [ data ] ].
	mode == #append ifTrue: [ self setToEnd ].
	self writableFile at: position + 1 putAll: bytes.
	position := position + bytes size
]

{ #category : 'writing' }
MemoryFileStream >> truncate: size [
	self writableFile truncate: size
]

{ #category : 'writing' }
MemoryFileStream >> flush [
	self memoryFile
]

{ #category : 'writing' }
MemoryFileStream >> sync [
	self flush
]

{ #category : 'positioning' }
MemoryFileStream >> position [
	^ position
]

{ #category : 'positioning' }
MemoryFileStream >> position: anInteger [
	anInteger < 0 ifTrue: [ ^ self error: 'The position lies outside the stream' ].
	position := anInteger
]

{ #category : 'closing' }
MemoryFileStream >> close [
	self unlock.
	file := nil
]

{ #category : 'closing' }
MemoryFileStream >> isOpen [
	^ file notNil
]

{ #category : 'locking' }
MemoryFileStream >> unlock [
	LockHoldersLock critical: [ LockHolders removeKey: self ifAbsent: [  ] ]
]

{ #category : 'private' }
MemoryFileStream >> memoryFile [
	^ file ifNil: [ FileException new fileName: name; signal: 'The stream on ' , name , ' is closed' ]
]

{ #category : 'private' }
MemoryFileStream >> writableFile [
	^ mode == #read
		ifTrue: [ FileException new fileName: name; signal: name , ' is open for reading only' ]
		ifFalse: [ self memoryFile ]
]

{ #category : 'private' }
MemoryFileStream >> tryLockExclusive: aBoolean [
	^ LockHoldersLock critical: [
		LockHolders keysAndValuesDo: [ :holder :isExclusive |
			(holder ~~ self and: [ holder memoryFile == self memoryFile and: [ isExclusive | aBoolean ] ]) ifTrue: [ ^ false ] ].
		LockHolders at: self put: aBoolean.
		true ]
]
