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

{ #category : 'tests' }
GeometryTest >> testSegments [
	self assert: (0 @ 0 to: 4 @ 4 intersects: 0 @ 4 to: 4 @ 0).
	self assert: (0 @ 0 to: 4 @ 4 intersects: 4 @ 4 to: 9 @ 0).
	self deny: (0 @ 0 to: 1 @ 1 intersects: 2 @ 2 to: 3 @ 3).
	self deny: (0 @ 0 to: 4 @ 4 intersects: 1 @ 0 to: 5 @ 4).
	self assert: (2 @ 3 onLineFrom: 0 @ 0 to: 4 @ 4 within: 1).
	self deny: (6 @ 6 onLineFrom: 0 @ 0 to: 4 @ 4 within: 1)
]

{ #category : 'tests' }
GeometryTest >> testTriangles [
	self assert: (1 @ 1 insideTriangle: 0 @ 0 with: 4 @ 0 with: 0 @ 4).
	self assert: (2 @ 2 insideTriangle: 0 @ 0 with: 0 @ 4 with: 4 @ 0).
	self deny: (3 @ 3 insideTriangle: 0 @ 0 with: 4 @ 0 with: 0 @ 4)
]

{ #category : 'tests' }
GeometryTest >> testTurnsAndFlips [
	self assert: (3 @ 1 rotateBy: #right centerAt: 1 @ 1) equals: 1 @ 3.
	self assert: ((0 @ 0 corner: 2 @ 1) flipBy: #horizontal centerAt: 3 @ 0) equals: (4 @ 0 corner: 6 @ 1).
	self assert: (1 @ 1 scaleFrom: (0 @ 0 corner: 2 @ 4) to: (10 @ 10 corner: 30 @ 30)) equals: 20 @ 15
]

{ #category : 'tests' }
GeometryTest >> testLineSegments [
	| diagonal |
	diagonal := LineSegment from: 0 @ 0 to: 6 @ 8.
	self assert: diagonal length equals: 10.
	self assert: (diagonal intersectionWith: (LineSegment from: 0 @ 4 to: 9 @ 4)) equals: 3 @ 4.
	self assert: (diagonal intersectionWith: (LineSegment from: 0 @ 4 to: 2 @ 4)) isNil.
	self assert: (diagonal intersectionWith: diagonal reversed) isNil
]
