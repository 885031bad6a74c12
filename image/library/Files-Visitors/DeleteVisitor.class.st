"
Deletes a tree one file at a time. A link is deleted, not what it leads to.
"
Class {
	#name : 'DeleteVisitor',
	#superclass : 'FileSystemVisitor',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'visiting' }
DeleteVisitor class >> delete: aReference [
	self new visit: aReference
]

{ #category : 'visiting' }
DeleteVisitor >> visit: aReference [
	aReference isSymlink ifTrue: [ self visitFile: aReference symlinkEntry ] ifFalse: [ PostorderGuide show: aReference to: self ]
]

{ #category : 'visiting' }
DeleteVisitor >> visitReference: anEntry [
	anEntry reference delete
]
