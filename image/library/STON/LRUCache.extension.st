Extension { #name : 'LRUCache' }

{ #category : '*STON' }
LRUCache class >> stonAllInstVarNames [
	^ super stonAllInstVarNames copyWithout: #lock
]

{ #category : '*STON' }
LRUCache >> fromSton: reader [
	super fromSton: reader.
	self adoptSavedCounts
]
