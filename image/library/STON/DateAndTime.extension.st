Extension { #name : 'DateAndTime' }

{ #category : '*STON' }
DateAndTime class >> fromSton: reader [
	^ self fromString: reader parseListSingleton
]

{ #category : '*STON' }
DateAndTime >> stonOn: writer [
	writer writeObject: self listSingleton: self printString
]
