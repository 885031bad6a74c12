Extension { #name : 'Float' }

{ #category : '*STON' }
Float class >> stonName [
	^ #Float
]

{ #category : '*STON' }
Float class >> fromSton: reader [
	^ { self nan. self infinity. self negativeInfinity }
		at: (#( #nan #infinity #negativeInfinity ) indexOf: reader parseListSingleton)
		ifAbsent: [ reader error: 'there is no such Float' ]
]

{ #category : '*STON' }
Float >> stonOn: writer [
	writer writeFloat: self
]
