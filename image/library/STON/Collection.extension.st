Extension { #name : 'Collection' }

{ #category : '*STON' }
Collection class >> fromSton: reader [
	^ self withAll: reader parseList
]

{ #category : '*STON' }
Collection >> stonOn: writer [
	(self class == Array or: [ writer jsonMode ])
		ifTrue: [ writer writeList: self ]
		ifFalse: [ writer writeObject: self do: [ writer encodeList: self ] ]
]
