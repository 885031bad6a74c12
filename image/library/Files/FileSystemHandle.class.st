"
An open file that is read and written at any index, counted from 1.
"
Class {
	#name : 'FileSystemHandle',
	#superclass : 'Object',
	#instVars : [
		'reference',
		'writable',
		'stream'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileSystemHandle class >> on: aReference writable: aBoolean [
	^ self new setReference: aReference writable: aBoolean
]

{ #category : 'instance creation' }
FileSystemHandle class >> open: aReference writable: aBoolean [
	^ (self on: aReference writable: aBoolean) open
]

{ #category : 'initialization' }
FileSystemHandle >> setReference: aReference writable: aBoolean [
	reference := aReference asFileReference asAbsolute.
	writable := aBoolean
]

{ #category : 'accessing' }
FileSystemHandle >> reference [
	^ reference
]

{ #category : 'accessing' }
FileSystemHandle >> fileSystem [
	^ reference fileSystem
]

{ #category : 'accessing' }
FileSystemHandle >> fullName [
	^ reference fullName
]

{ #category : 'accessing' }
FileSystemHandle >> size [
	^ self stream size
]

{ #category : 'accessing' }
FileSystemHandle >> binaryReadStream [
	^ reference binaryReadStream
]

{ #category : 'accessing' }
FileSystemHandle >> binaryWriteStream [
	writable ifFalse: [ ^ FileWriteError signalWith: reference ].
	^ reference binaryWriteStream
]

{ #category : 'testing' }
FileSystemHandle >> isWritable [
	^ writable
]

{ #category : 'testing' }
FileSystemHandle >> isOpen [
	^ stream notNil and: [ stream isOpen ]
]

{ #category : 'reading' }
FileSystemHandle >> at: index [
	^ self stream position: index - 1; next
]

{ #category : 'reading' }
FileSystemHandle >> at: index read: bytes startingAt: start count: count [
	"Answers how many bytes there were."
	^ self stream position: index - 1; readInto: bytes startingAt: start count: count
]

{ #category : 'writing' }
FileSystemHandle >> at: index put: aByte [
	self at: index write: (ByteArray with: aByte asInteger) startingAt: 1 count: 1
]

{ #category : 'writing' }
FileSystemHandle >> at: index write: bytes startingAt: start count: count [
	self stream position: index - 1; next: count putAll: bytes asByteArray startingAt: start; flush
]

{ #category : 'writing' }
FileSystemHandle >> truncate [
	self truncateTo: 0
]

{ #category : 'writing' }
FileSystemHandle >> truncateTo: size [
	self stream truncate: size
]

{ #category : 'writing' }
FileSystemHandle >> flush [
	self stream flush
]

{ #category : 'writing' }
FileSystemHandle >> sync [
	self stream sync
]

{ #category : 'opening' }
FileSystemHandle >> open [
	self isOpen ifFalse: [ stream := writable ifTrue: [ self binaryWriteStream ] ifFalse: [ self binaryReadStream ] ]
]

{ #category : 'opening' }
FileSystemHandle >> reopen [
	self close; open
]

{ #category : 'opening' }
FileSystemHandle >> close [
	stream ifNotNil: [ stream close ]
]

{ #category : 'opening' }
FileSystemHandle >> ensureClosed [
	self close
]

{ #category : 'private' }
FileSystemHandle >> stream [
	stream ifNil: [ self open ].
	^ stream
]
