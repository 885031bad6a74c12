"
A file of a MemoryFileSystem, with the first size of bytes as its contents, or a directory, which has children.
created and modified are Unix times in microseconds.
"
Class {
	#name : 'MemoryFile',
	#superclass : 'Object',
	#instVars : [
		'bytes',
		'size',
		'children',
		'permissions',
		'created',
		'modified'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
MemoryFile class >> directory [
	^ self new beDirectory
]

{ #category : 'initialization' }
MemoryFile >> initialize [
	bytes := ByteArray new.
	size := 0.
	permissions := 8r644.
	created := modified := self now
]

{ #category : 'initialization' }
MemoryFile >> beDirectory [
	children := Dictionary new.
	permissions := 8r755
]

{ #category : 'initialization' }
MemoryFile >> postMaterialize [
	"Older object graphs have only the second of creation."
	modified ifNil: [ created := modified := created * 1000000 ]
]

{ #category : 'accessing' }
MemoryFile >> children [
	^ children
]

{ #category : 'accessing' }
MemoryFile >> size [
	^ size
]

{ #category : 'accessing' }
MemoryFile >> permissions: anInteger [
	permissions := anInteger
]

{ #category : 'accessing' }
MemoryFile >> status [
	^ (self attributes first: 5) withIndexCollect: [ :each :index | index > 2 ifTrue: [ each // 1000000 ] ifFalse: [ each ] ]
]

{ #category : 'accessing' }
MemoryFile >> at: index [
	^ index <= size ifTrue: [ bytes at: index ]
]

{ #category : 'accessing' }
MemoryFile >> from: start to: stop [
	^ start > size ifTrue: [ ByteArray new ] ifFalse: [ bytes copyFrom: start to: (stop min: size) ]
]

{ #category : 'accessing' }
MemoryFile >> attributes [
	"As FileSystem>>attributesOf:followingLinks: answers them."
	^ {
		(children ifNil: [ 8r100000 ] ifNotNil: [ 8r40000 ]) + permissions. size.
		modified. modified. modified. created. nil. nil. nil. nil. 1 }
]

{ #category : 'writing' }
MemoryFile >> at: start putAll: more [
	self truncate: (size max: start + more size - 1).
	bytes replaceFrom: start to: start + more size - 1 with: more startingAt: 1
]

{ #category : 'writing' }
MemoryFile >> truncate: newSize [
	newSize > bytes size ifTrue: [ bytes := bytes grownBy: newSize ].
	bytes from: newSize + 1 to: size put: 0.
	size := newSize.
	modified := self now
]

{ #category : 'private' }
MemoryFile >> now [
	^ Time microsecondClockValue - (DateAndTime unixEpoch asSeconds * 1000000)
]
