"
Gathers the entries in a tree that satisfy a block.
"
Class {
	#name : 'SelectVisitor',
	#superclass : 'AbstractEnumerationVisitor',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'instance creation' }
SelectVisitor class >> select: aBlock [
	^ self new initializeWithBlock: aBlock
]

{ #category : 'visiting' }
SelectVisitor class >> preorder: aReference [
	^ self preorder: aReference select: [ :each | true ]
]

{ #category : 'visiting' }
SelectVisitor class >> preorder: aReference select: aBlock [
	^ (self select: aBlock) preorder: aReference
]

{ #category : 'visiting' }
SelectVisitor class >> postorder: aReference [
	^ self postorder: aReference select: [ :each | true ]
]

{ #category : 'visiting' }
SelectVisitor class >> postorder: aReference select: aBlock [
	^ (self select: aBlock) postorder: aReference
]

{ #category : 'visiting' }
SelectVisitor class >> breadthFirst: aReference [
	^ self breadthFirst: aReference select: [ :each | true ]
]

{ #category : 'visiting' }
SelectVisitor class >> breadthFirst: aReference select: aBlock [
	^ (self select: aBlock) breadthFirst: aReference
]

{ #category : 'visiting' }
SelectVisitor >> visitReference: anEntry [
	(block value: anEntry) ifTrue: [ out nextPut: anEntry ]
]
