Extension { #name : 'Text' }

{ #category : '*STON' }
Text class >> fromSton: reader [
	| map |
	reader isAtMap ifFalse: [ ^ self fromString: (String withAll: reader parseList) ].
	map := reader parseMap.
	(map at: #runs) size = (map at: #string) size ifFalse: [ ^ reader error: 'the runs of a Text do not fit its string' ].
	^ self basicNew setString: (map at: #string) runs: (map at: #runs) asArray
]

{ #category : '*STON' }
Text >> stonOn: writer [
	writer jsonMode ifTrue: [ ^ super stonOn: writer ].
	writer writeObject: self streamMap: [ :map | map at: #string put: string; at: #runs put: (RunArray withAll: runs) ]
]
