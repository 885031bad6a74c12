Extension { #name : 'ZnUrl' }

{ #category : '*STON' }
ZnUrl class >> stonName [
	^ #URL
]

{ #category : '*STON' }
ZnUrl class >> fromSton: reader [
	"Pharo and Weft once wrote the variables."
	^ reader isAtMap ifTrue: [ super fromSton: reader ] ifFalse: [ self fromString: reader parseListSingleton ]
]

{ #category : '*STON' }
ZnUrl >> fromSton: reader [
	super fromSton: reader.
	self segments: (segments collect: [ :each | (each = '' or: [ each == #/ ]) ifTrue: [ $/ ] ifFalse: [ each ] ]); query: query
]

{ #category : '*STON' }
ZnUrl >> stonOn: writer [
	writer writeObject: self listSingleton: self printString
]
