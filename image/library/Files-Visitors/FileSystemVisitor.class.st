"
Does something with each file that a FileSystemGuide shows it. A subclass overrides any of the three messages.
"
Class {
	#name : 'FileSystemVisitor',
	#superclass : 'Object',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'visiting' }
FileSystemVisitor >> visitFile: anEntry [
	self visitReference: anEntry
]

{ #category : 'visiting' }
FileSystemVisitor >> visitDirectory: anEntry [
	self visitReference: anEntry
]

{ #category : 'visiting' }
FileSystemVisitor >> visitReference: anEntry [
	"For both files and directories."
]
