"
I test points and rectangles.
"
Class {
	#name : 'GeometryTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'tests' }
GeometryTest >> testPointArithmetic [
	self assert: (1 @ 2) + (3 @ 4) * 2 equals: 8 @ 12.
	self assert: 10 - (1 @ 2) equals: 9 @ 8.
	self assert: (0 @ 0 distanceTo: 3 @ 4) equals: 5.
	self assert: (0 @ -1) degrees equals: 270.
	self assert: (1 @ -2) printString equals: '(1@ -2)'
]

{ #category : 'tests' }
GeometryTest >> testRectangleEdges [
	| box |
	box := 0 @ 0 extent: 4 @ 3.
	self assert: (box containsPoint: 0 @ 0).
	self deny: (box containsPoint: 4 @ 2).
	self deny: (box intersects: (box translateBy: 4 @ 0)).
	self assert: (box intersect: (box translateBy: 1)) equals: (1 @ 1 corner: 4 @ 3).
	self assert: ((box areasOutside: (box insetBy: 1)) collect: [ :each | each area ]) sum equals: 10
]
