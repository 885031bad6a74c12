"
A file on the disk, by its name. Its streams are of bytes. FileReference can do more.
"
Class {
	#name : 'File',
	#superclass : 'Object',
	#instVars : [
		'name'
	],
	#classVars : [
		'Registry'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
File class >> named: aString [
	^ self new named: aString; yourself
]

{ #category : 'accessing' }
File class >> delimiter [
	^ $/
]

{ #category : 'accessing' }
File class >> encodePathString: aString [
	^ aString utf8Encoded
]

{ #category : 'accessing' }
File class >> decodePathString: bytes [
	^ bytes asByteArray utf8Decoded
]

{ #category : 'accessing' }
File class >> toPlatformPath: aString [
	^ self encodePathString: aString
]

{ #category : 'accessing' }
File class >> fromPlatformPath: bytes [
	^ bytes
]

{ #category : 'opening' }
File class >> openForReadFileNamed: aString [
	^ (self named: aString) openForRead
]

{ #category : 'opening' }
File class >> openForWriteFileNamed: aString [
	^ (self named: aString) openForWrite
]

{ #category : 'testing' }
File class >> exists: aString [
	^ aString asFileReference exists
]

{ #category : 'testing' }
File class >> isFile: aString [
	^ aString asFileReference isFile
]

{ #category : 'testing' }
File class >> isDirectory: aString [
	^ aString asFileReference isDirectory
]

{ #category : 'testing' }
File class >> isSymlink: aString [
	^ aString asFileReference isSymlink
]

{ #category : 'testing' }
File class >> isReadable: aString [
	^ aString asFileReference isReadable
]

{ #category : 'testing' }
File class >> isWritable: aString [
	^ aString asFileReference isWritable
]

{ #category : 'testing' }
File class >> isExecutable: aString [
	^ aString asFileReference isExecutable
]

{ #category : 'changing' }
File class >> createDirectory: aString [
	aString asFileReference createDirectory
]

{ #category : 'changing' }
File class >> deleteDirectory: aString [
	aString asFileReference delete
]

{ #category : 'changing' }
File class >> deleteFile: aString [
	aString asFileReference delete
]

{ #category : 'changing' }
File class >> rename: aString to: newName [
	"Replaces a file that has newName, in one step."
	aString asFileReference check: (FileSystem disk renameNamed: aString to: newName)
]

{ #category : 'accessing' }
File >> named: aString [
	name := aString
]

{ #category : 'accessing' }
File >> name [
	^ name
]

{ #category : 'accessing' }
File >> basename [
	^ self asFileReference basename
]

{ #category : 'accessing' }
File >> size [
	^ self asFileReference size
]

{ #category : 'testing' }
File >> exists [
	^ self asFileReference exists
]

{ #category : 'testing' }
File >> checkDoesNotExist [
	self exists ifTrue: [ FileAlreadyExistsException signalOnFile: self ]
]

{ #category : 'opening' }
File >> openForRead [
	^ self asFileReference openForRead
]

{ #category : 'opening' }
File >> openForWrite [
	^ self asFileReference binaryWriteStream
]

{ #category : 'opening' }
File >> openForWrite: isWritable [
	^ isWritable ifTrue: [ self openForWrite ] ifFalse: [ self openForRead ]
]

{ #category : 'opening' }
File >> openForAppend [
	^ self asFileReference binaryAppendStream
]

{ #category : 'opening' }
File >> readStream [
	^ self asFileReference binaryReadStream
]

{ #category : 'opening' }
File >> readStreamDo: aBlock [
	^ self asFileReference binaryReadStreamDo: aBlock
]

{ #category : 'opening' }
File >> writeStream [
	^ self openForWrite
]

{ #category : 'opening' }
File >> writeStreamDo: aBlock [
	^ self asFileReference binaryWriteStreamDo: aBlock
]

{ #category : 'changing' }
File >> delete [
	self asFileReference delete
]

{ #category : 'converting' }
File >> asFileReference [
	^ name asFileReference
]

{ #category : 'printing' }
File >> printOn: aStream [
	aStream nextPutAll: 'File named: '; print: name
]
