Extension { #name : 'Point' }

{ #category : '*STON' }
Point class >> fromSton: reader [
	^ reader parseList reduce: [ :x :y | x @ y ]
]

{ #category : '*STON' }
Point >> stonOn: writer [
	writer writeObject: self streamShortList: [ :list | list add: self x; add: self y ]
]
