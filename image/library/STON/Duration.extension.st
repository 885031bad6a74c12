Extension { #name : 'Duration' }

{ #category : '*STON' }
Duration class >> stonAllInstVarNames [
	^ #( nanos seconds )
]
