"
The place of a file or directory in a FileSystem, whether or not anything is there.
"
Class {
	#name : 'FileReference',
	#superclass : 'AbstractFileReference',
	#instVars : [
		'filesystem',
		'path'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileReference class >> fileSystem: aFileSystem path: aPath [
	^ self basicNew setFileSystem: aFileSystem path: aPath
]

{ #category : 'instance creation' }
FileReference class >> / aString [
	^ FileSystem / aString
]

{ #category : 'instance creation' }
FileReference class >> newTempFilePrefix: prefix suffix: suffix [
	"A name in the temporary directory that nothing has."
	^ FileLocator temp resolve / (prefix , OSPlatform current randomBytes hex , suffix)
]

{ #category : 'initialization' }
FileReference >> setFileSystem: aFileSystem path: aPath [
	filesystem := aFileSystem.
	path := aPath
]

{ #category : 'names' }
FileReference >> path [
	^ path
]

{ #category : 'names' }
FileReference >> fileSystem [
	^ filesystem
]

{ #category : 'names' }
FileReference >> absolutePath [
	"The name of the working directory has no links in it, so a leading .. can be applied."
	| base names |
	path isAbsolute ifTrue: [ ^ path ].
	base := filesystem workingDirectoryPath.
	names := path segments.
	[ names notEmpty and: [ names first = '..' ] ] whileTrue: [ base := base parent. names := names allButFirst ].
	^ base resolve: (RelativePath withAll: names)
]

{ #category : 'navigating' }
FileReference >> resolve [
	^ self
]

{ #category : 'navigating' }
FileReference >> withPath: aPath [
	^ filesystem referenceTo: aPath
]

{ #category : 'testing' }
FileReference >> isAbsolute [
	^ path isAbsolute
]

{ #category : 'testing' }
FileReference >> isRelative [
	^ path isRelative
]

{ #category : 'converting' }
FileReference >> asFileReference [
	^ self
]

{ #category : 'converting' }
FileReference >> asPath [
	^ path
]

{ #category : 'converting' }
FileReference >> asAbsolute [
	^ path isAbsolute ifTrue: [ self ] ifFalse: [ self withPath: self absolutePath ]
]

{ #category : 'converting' }
FileReference >> asFileLocatorOrReference [
	^ filesystem isDiskFileSystem ifTrue: [ FileLocator fromPath: path ifNone: [ self ] ] ifFalse: [ self ]
]

{ #category : 'printing' }
FileReference >> printOn: aStream [
	aStream nextPutAll: filesystem referencePrefix; nextPutAll: path pathString
]

{ #category : 'private' }
FileReference >> storedName [
	^ path pathString
]

{ #category : 'private' }
FileReference >> referTo: other [
	filesystem := other fileSystem.
	path := other asPath
]
