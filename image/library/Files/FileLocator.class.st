"
Well-known directories. Each is looked up when it is asked for, and answered as a FileReference.
"
Class {
	#name : 'FileLocator',
	#superclass : 'Object',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'places' }
FileLocator class >> root [
	^ FileSystem root
]

{ #category : 'places' }
FileLocator class >> workingDirectory [
	^ FileSystem workingDirectory
]

{ #category : 'places' }
FileLocator class >> cwd [
	^ self workingDirectory
]

{ #category : 'places' }
FileLocator class >> imageDirectory [
	"The built-in image has no file, so programs that keep things beside the image get the working directory."
	^ self workingDirectory
]

{ #category : 'places' }
FileLocator class >> localDirectory [
	^ self workingDirectory
]

{ #category : 'places' }
FileLocator class >> home [
	^ self named: 'HOME' otherwise: [ self error: 'The environment variable HOME is not set' ]
]

{ #category : 'places' }
FileLocator class >> temp [
	^ self named: 'TMPDIR' otherwise: [ self root / 'tmp' ]
]

{ #category : 'places' }
FileLocator class >> cache [
	^ self named: 'XDG_CACHE_HOME' otherwise: [ self home / '.cache' ]
]

{ #category : 'places' }
FileLocator class >> preferences [
	^ self named: 'XDG_CONFIG_HOME' otherwise: [ self home / '.config' ]
]

{ #category : 'places' }
FileLocator class >> documents [
	^ self home / 'Documents'
]

{ #category : 'places' }
FileLocator class >> desktop [
	^ self home / 'Desktop'
]

{ #category : 'places' }
FileLocator class >> vmBinary [
	^ (FileSystem disk checkedName: FileSystem disk executableName) asFileReference
]

{ #category : 'places' }
FileLocator class >> vmDirectory [
	^ self vmBinary parent
]

{ #category : 'private' }
FileLocator class >> named: variable otherwise: aBlock [
	^ (OSEnvironment current at: variable ifAbsent: [ '' ]) ifEmpty: aBlock ifNotEmpty: [ :name | name asFileReference ]
]
