Extension { #name : 'Character' }

{ #category : '*STON' }
Character class >> fromSton: reader [
	^ reader parseListSingleton first
]

{ #category : '*STON' }
Character >> stonOn: writer [
	writer writeObject: self listSingleton: self asString
]
