Extension { #name : 'ComposedSortFunction' }

{ #category : '*STON' }
ComposedSortFunction class >> stonKeyFor: aName [
	"Pharo's name for one of my variables."
	#( base baseSortFunction tieBreaker nextFunction nilSide direction ) pairsDo: [ :ours :theirs | ours = aName ifTrue: [ ^ theirs ] ].
	^ aName asSymbol
]

{ #category : '*STON' }
ComposedSortFunction >> fromSton: reader [
	| map |
	map := reader parseMap.
	self class allInstVarNames do: [ :name |
		self instVarNamed: name put: (map at: (self class stonKeyFor: name) ifAbsent: [ map at: name ifAbsent: [ nil ] ]) ]
]

{ #category : '*STON' }
ComposedSortFunction >> stonOn: writer [
	writer writeObject: self streamMap: [ :map |
		self class stonAllInstVarNames do: [ :name | map at: (self class stonKeyFor: name) put: (self instVarNamed: name) ] ]
]
