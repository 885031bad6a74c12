Extension { #name : 'Path' }

{ #category : '*STON' }
Path class >> fromSton: reader [
	^ self withAll: (reader isAtMap ifTrue: [ reader parseMap at: #segments ] ifFalse: [ reader parseList ])
]

{ #category : '*STON' }
Path >> stonOn: writer [
	writer writeObject: self do: [ writer encodeShortList: self segments ]
]
