Extension { #name : 'UUID' }

{ #category : '*STON' }
UUID class >> fromSton: reader [
	"Weft, and Pharo while its UUID was a ByteArray, wrote the digits."
	^ reader isAtMap ifTrue: [ self withAll: (reader parseMap at: #uuidData) ] ifFalse: [ super fromSton: reader ]
]

{ #category : '*STON' }
UUID >> stonOn: writer [
	writer writeObject: self streamMap: [ :map | map at: #uuidData put: self uuidData ]
]
