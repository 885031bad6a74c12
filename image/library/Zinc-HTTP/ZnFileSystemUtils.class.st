"
Files by their names, as programs for Zinc ask for them. New code can use FileReference.
"
Class {
	#name : 'ZnFileSystemUtils',
	#superclass : 'Object',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'naming' }
ZnFileSystemUtils class >> defaultDirectory [
	^ FileSystem workingDirectory
]

{ #category : 'naming' }
ZnFileSystemUtils class >> defaultDirectoryPath [
	^ self defaultDirectory fullName
]

{ #category : 'naming' }
ZnFileSystemUtils class >> directory: aPath [
	^ aPath asFileReference
]

{ #category : 'naming' }
ZnFileSystemUtils class >> fullNameFor: aPath [
	^ aPath asFileReference fullName
]

{ #category : 'naming' }
ZnFileSystemUtils class >> baseNameFor: aPath [
	^ aPath asFileReference basename
]

{ #category : 'naming' }
ZnFileSystemUtils class >> extensionFor: aPath [
	^ aPath asFileReference extension
]

{ #category : 'files' }
ZnFileSystemUtils class >> exists: aPath [
	^ aPath asFileReference exists
]

{ #category : 'files' }
ZnFileSystemUtils class >> fileSizeFor: aPath [
	^ aPath asFileReference size
]

{ #category : 'files' }
ZnFileSystemUtils class >> modificationTimeFor: aPath [
	^ aPath asFileReference modificationTime
]

{ #category : 'files' }
ZnFileSystemUtils class >> delete: aPath [
	aPath asFileReference delete
]

{ #category : 'files' }
ZnFileSystemUtils class >> deleteIfExists: aPath [
	aPath asFileReference ensureDelete
]

{ #category : 'streams' }
ZnFileSystemUtils class >> readStreamFor: aPath [
	^ aPath asFileReference readStream
]

{ #category : 'streams' }
ZnFileSystemUtils class >> readStreamFor: aPath do: aBlock [
	^ aPath asFileReference readStreamDo: aBlock
]

{ #category : 'streams' }
ZnFileSystemUtils class >> writeStreamFor: aPath do: aBlock [
	^ aPath asFileReference writeStreamDo: aBlock
]

{ #category : 'streams' }
ZnFileSystemUtils class >> binaryReadStreamFor: aPath [
	^ aPath asFileReference binaryReadStream
]

{ #category : 'streams' }
ZnFileSystemUtils class >> binaryWriteStreamFor: aPath [
	^ aPath asFileReference binaryWriteStream
]

{ #category : 'streams' }
ZnFileSystemUtils class >> binaryWriteStreamFor: aPath do: aBlock [
	^ aPath asFileReference binaryWriteStreamDo: aBlock
]
