"
Tests of collections with an argument that is no Collection. The test case itself plays that part.
"
Class {
	#name : 'EnumerableOperandTest',
	#superclass : 'TestCase',
	#category : 'Collections-Sequenceable-Tests',
	#package : 'Collections-Sequenceable-Tests'
}

{ #category : 'enumerating' }
EnumerableOperandTest >> do: aBlock [
	#( 2 3 4 ) do: aBlock
]

{ #category : 'tests' }
EnumerableOperandTest >> testIntersection [
	self assert: (#( 1 2 3 ) intersection: self) equals: #( 2 3 )
]
