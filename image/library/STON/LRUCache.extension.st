Extension { #name : 'LRUCache' }

{ #category : '*STON' }
LRUCache class >> stonAllInstVarNames [
	^ super stonAllInstVarNames copyWithout: #lock
]
