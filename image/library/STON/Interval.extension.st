Extension { #name : 'Interval' }

{ #category : '*STON' }
Interval class >> fromSton: reader [
	| map |
	map := reader parseMap.
	^ self from: (map at: #start) to: (map at: #stop) by: (map at: #step)
]

{ #category : '*STON' }
Interval >> stonOn: writer [
	writer jsonMode ifTrue: [ writer writeList: self ] ifFalse: [ writer writeObject: self ]
]
