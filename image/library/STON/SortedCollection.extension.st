Extension { #name : 'SortedCollection' }

{ #category : '*STON' }
SortedCollection class >> fromSton: reader [
	"Weft once wrote a list, or a map with elements."
	| map elements |
	reader isAtMap ifFalse: [ ^ super fromSton: reader ].
	map := reader parseMap.
	elements := map at: #elements ifAbsent: [ (map at: #array) copyFrom: (map at: #firstIndex) to: (map at: #lastIndex) ].
	^ self new setSorted: elements by: (map at: #sortBlock ifAbsent: [ nil ])
]

{ #category : '*STON' }
SortedCollection >> stonOn: writer [
	"A SortFunction can be written, unlike a block."
	(sortBlock isClosure or: [ writer jsonMode ]) ifTrue: [ ^ super stonOn: writer ].
	writer writeObject: self streamMap: [ :map |
		map at: #array put: self asArray; at: #firstIndex put: 1; at: #lastIndex put: self size.
		sortBlock ifNotNil: [ map at: #sortBlock put: sortBlock ] ]
]

{ #category : '*STON' }
SortedCollection >> setSorted: anArray by: aSortFunction [
	"Compares nothing, since an element may still be being read."
	array := anArray.
	firstIndex := 1.
	lastIndex := anArray size.
	sortBlock := aSortFunction
]
