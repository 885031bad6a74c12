Extension { #name : 'Date' }

{ #category : '*STON' }
Date class >> fromSton: reader [
	^ self fromString: (reader parseListSingleton truncateTo: 10)
]

{ #category : '*STON' }
Date >> stonOn: writer [
	writer writeObject: self listSingleton: self yyyymmdd
]
