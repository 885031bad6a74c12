"
Leads a visitor through a tree of files: it sends visitFile: or visitDirectory: with the entry of each. A link inside the tree is not entered.
"
Class {
	#name : 'FileSystemGuide',
	#superclass : 'Object',
	#instVars : [
		'visitor',
		'selectChildren'
	],
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'instance creation' }
FileSystemGuide class >> for: aVisitor [
	^ self new initializeWithVisitor: aVisitor
]

{ #category : 'showing' }
FileSystemGuide class >> show: aReference to: aVisitor [
	^ (self for: aVisitor) show: aReference
]

{ #category : 'showing' }
FileSystemGuide class >> show: aReference to: aVisitor selecting: aBlock [
	^ (self for: aVisitor) selectChildren: aBlock; show: aReference
]

{ #category : 'initialization' }
FileSystemGuide >> initializeWithVisitor: aVisitor [
	visitor := aVisitor
]

{ #category : 'accessing' }
FileSystemGuide >> selectChildren [
	^ selectChildren
]

{ #category : 'accessing' }
FileSystemGuide >> selectChildren: aBlock [
	"aBlock takes the entry of a directory, and answers whether to enter it."
	selectChildren := aBlock
]

{ #category : 'showing' }
FileSystemGuide >> show: aReference [
	^ self subclassResponsibility
]

{ #category : 'showing' }
FileSystemGuide >> shouldVisitChildrenOf: anEntry [
	^ selectChildren isNil or: [ selectChildren cull: anEntry ]
]

{ #category : 'private' }
FileSystemGuide >> visit: anEntry [
	anEntry isDirectory ifTrue: [ visitor visitDirectory: anEntry ] ifFalse: [ visitor visitFile: anEntry ]
]

{ #category : 'private' }
FileSystemGuide >> childrenOf: anEntry [
	(anEntry isDirectory and: [ self shouldVisitChildrenOf: anEntry ]) ifFalse: [ ^ #(  ) ].
	^ anEntry reference entries collect: [ :each | each isSymlink ifTrue: [ each reference symlinkEntry ] ifFalse: [ each ] ]
]
