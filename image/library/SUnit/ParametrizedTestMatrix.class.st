"
The cases of a ParametrizedTestCase: each of those that were added whole, with every combination of the options.
"
Class {
	#name : 'ParametrizedTestMatrix',
	#superclass : 'Object',
	#instVars : [
		'cases',
		'options'
	],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'initialization' }
ParametrizedTestMatrix >> initialize [
	cases := OrderedCollection new.
	options := OrderedCollection new
]

{ #category : 'adding' }
ParametrizedTestMatrix >> addCase: associations [
	cases add: associations asArray
]

{ #category : 'adding' }
ParametrizedTestMatrix >> forSelector: aSymbol addOptions: values [
	options add: (values asArray collect: [ :each | { aSymbol -> each } ])
]

{ #category : 'combining' }
ParametrizedTestMatrix >> * aMatrix [
	"Each of my cases, joined with each of the other's."
	| product |
	product := self class new.
	(self combine: self expandMatrix with: aMatrix expandMatrix) do: [ :each | product addCase: each ].
	^ product
]

{ #category : 'combining' }
ParametrizedTestMatrix >> expandMatrix [
	"An Array of cases. With no parameters at all there is one, which is empty."
	^ options inject: (cases ifEmpty: [ #( #(  ) ) ]) asArray into: [ :all :choices | self combine: all with: choices ]
]

{ #category : 'accessing' }
ParametrizedTestMatrix >> selectors [
	^ (self expandMatrix flatCollect: [ :case | case collect: [ :each | each key ] ]) copyWithoutDuplicates
]

{ #category : 'converting' }
ParametrizedTestMatrix >> asTestMatrix [
	^ self
]

{ #category : 'testing' }
ParametrizedTestMatrix >> isEmpty [
	^ cases isEmpty and: [ options isEmpty ]
]

{ #category : 'testing' }
ParametrizedTestMatrix >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'comparing' }
ParametrizedTestMatrix >> = other [
	^ self class == other class and: [ self expandMatrix = other expandMatrix ]
]

{ #category : 'comparing' }
ParametrizedTestMatrix >> hash [
	^ self expandMatrix hash
]

{ #category : 'private' }
ParametrizedTestMatrix >> combine: starts with: ends [
	^ starts flatCollect: [ :start | ends collect: [ :end | start , end ] ]
]
