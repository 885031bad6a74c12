"
A file of a MemoryFileSystem, with the first size of bytes as its contents, or a directory, which has children.
"
Class {
	#name : 'MemoryFile',
	#superclass : 'Object',
	#instVars : [
		'bytes',
		'size',
		'children',
		'permissions',
		'created'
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
	created := DateAndTime now asUnixTime
]

{ #category : 'initialization' }
MemoryFile >> beDirectory [
	children := Dictionary new.
	permissions := 8r755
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
	^ { (children ifNil: [ 8r100000 ] ifNotNil: [ 8r40000 ]) + permissions. size. created. created. created }
]

{ #category : 'accessing' }
MemoryFile >> at: index [
	^ index <= size ifTrue: [ bytes at: index ]
]

{ #category : 'accessing' }
MemoryFile >> from: start to: stop [
	^ start > size ifTrue: [ ByteArray new ] ifFalse: [ bytes copyFrom: start to: (stop min: size) ]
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
	size := newSize
]
