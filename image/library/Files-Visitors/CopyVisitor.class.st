"
Copies a tree one file at a time, so that a subclass can leave some out or change them.
"
Class {
	#name : 'CopyVisitor',
	#superclass : 'FileSystemVisitor',
	#instVars : [
		'source',
		'dest'
	],
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'instance creation' }
CopyVisitor class >> from: source to: destination [
	^ self new initializeWithSource: source dest: destination
]

{ #category : 'visiting' }
CopyVisitor class >> copy: source to: destination [
	(self from: source to: destination) visit
]

{ #category : 'initialization' }
CopyVisitor >> initializeWithSource: aReference dest: destination [
	source := aReference asFileReference.
	dest := destination asFileReference
]

{ #category : 'visiting' }
CopyVisitor >> visit [
	source isDirectory ifTrue: [ source refuseToEnclose: dest ].
	PreorderGuide show: source to: self
]

{ #category : 'visiting' }
CopyVisitor >> visitDirectory: anEntry [
	self copyDirectory: anEntry reference
]

{ #category : 'visiting' }
CopyVisitor >> visitFile: anEntry [
	self copyFile: anEntry reference
]

{ #category : 'visiting' }
CopyVisitor >> copyDirectory: aReference [
	(dest resolve: (aReference relativeTo: source)) ensureCreateDirectory
]

{ #category : 'visiting' }
CopyVisitor >> copyFile: aReference [
	aReference copyEntryTo: (dest resolve: (aReference relativeTo: source))
]
