"
Gathers an Array from a tree of files, with the help of a block that takes each entry.
"
Class {
	#name : 'AbstractEnumerationVisitor',
	#superclass : 'FileSystemVisitor',
	#instVars : [
		'out',
		'block'
	],
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'initialization' }
AbstractEnumerationVisitor >> initializeWithBlock: aBlock [
	block := aBlock
]

{ #category : 'visiting' }
AbstractEnumerationVisitor >> preorder: aReference [
	^ self visit: aReference with: (PreorderGuide for: self)
]

{ #category : 'visiting' }
AbstractEnumerationVisitor >> postorder: aReference [
	^ self visit: aReference with: (PostorderGuide for: self)
]

{ #category : 'visiting' }
AbstractEnumerationVisitor >> breadthFirst: aReference [
	^ self visit: aReference with: (BreadthFirstGuide for: self)
]

{ #category : 'visiting' }
AbstractEnumerationVisitor >> visit: aReference with: aGuide [
	^ Array streamContents: [ :stream | out := stream. aGuide show: aReference ]
]
