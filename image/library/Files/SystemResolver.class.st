"
The places of the running program.
"
Class {
	#name : 'SystemResolver',
	#superclass : 'FileSystemResolver',
	#classVars : [
		'UserLocalDirectory'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'accessing' }
SystemResolver class >> userLocalDirectory [
	^ UserLocalDirectory ifNil: [ FileSystem workingDirectory ]
]

{ #category : 'accessing' }
SystemResolver class >> userLocalDirectory: aReference [
	"Moves the origin #localDirectory, if aReference is a directory. nil moves it back."
	(aReference isNil or: [ aReference asFileReference isDirectory ]) ifTrue: [ UserLocalDirectory := aReference ]
]

{ #category : 'origins' }
SystemResolver >> root [
	<origin>
	^ FileSystem root
]

{ #category : 'origins' }
SystemResolver >> workingDirectory [
	<origin>
	^ FileSystem workingDirectory
]

{ #category : 'origins' }
SystemResolver >> imageDirectory [
	"The built-in image has no directory of its own, so programs that keep things beside the image get the working directory."
	<origin>
	^ self workingDirectory
]

{ #category : 'origins' }
SystemResolver >> localDirectory [
	<origin>
	^ self class userLocalDirectory
]

{ #category : 'origins' }
SystemResolver >> image [
	"The executable, which holds the built-in image."
	<origin>
	^ self vmBinary
]

{ #category : 'origins' }
SystemResolver >> vmBinary [
	<origin>
	^ (FileSystem disk checkedName: FileSystem disk executableName) asFileReference
]

{ #category : 'origins' }
SystemResolver >> vmDirectory [
	<origin>
	^ self vmBinary parent
]
