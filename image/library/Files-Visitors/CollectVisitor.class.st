"
Gathers what a block makes of each entry in a tree.
"
Class {
	#name : 'CollectVisitor',
	#superclass : 'AbstractEnumerationVisitor',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'instance creation' }
CollectVisitor class >> collect: aBlock [
	^ self new initializeWithBlock: aBlock
]

{ #category : 'visiting' }
CollectVisitor class >> preorder: aReference [
	^ self preorder: aReference collect: [ :each | each ]
]

{ #category : 'visiting' }
CollectVisitor class >> preorder: aReference collect: aBlock [
	^ (self collect: aBlock) preorder: aReference
]

{ #category : 'visiting' }
CollectVisitor class >> postorder: aReference [
	^ self postorder: aReference collect: [ :each | each ]
]

{ #category : 'visiting' }
CollectVisitor class >> postorder: aReference collect: aBlock [
	^ (self collect: aBlock) postorder: aReference
]

{ #category : 'visiting' }
CollectVisitor class >> breadthFirst: aReference [
	^ self breadthFirst: aReference collect: [ :each | each ]
]

{ #category : 'visiting' }
CollectVisitor class >> breadthFirst: aReference collect: aBlock [
	^ (self collect: aBlock) breadthFirst: aReference
]

{ #category : 'visiting' }
CollectVisitor >> visitReference: anEntry [
	out nextPut: (block value: anEntry)
]
