Extension { #name : 'Dictionary' }

{ #category : '*STON' }
Dictionary class >> fromSton: reader [
	| result |
	result := self new.
	reader parseMapDo: [ :key :value | result at: key put: value ].
	^ result
]

{ #category : '*STON' }
Dictionary >> stonOn: writer [
	(self class == Dictionary or: [ writer jsonMode ])
		ifTrue: [ writer writeMap: self ]
		ifFalse: [ writer writeObject: self do: [ writer encodeMap: self ] ]
]
