Extension { #name : 'RunArray' }

{ #category : '*STON' }
RunArray class >> fromSton: reader [
	| map |
	reader isAtMap ifFalse: [ ^ super fromSton: reader ].
	map := reader parseMap.
	^ self runs: (map at: #runs) values: (map at: #values)
]

{ #category : '*STON' }
RunArray >> stonOn: writer [
	writer jsonMode ifTrue: [ ^ super stonOn: writer ].
	writer writeObject: self streamMap: [ :map | map at: #runs put: self runs; at: #values put: self values ]
]
