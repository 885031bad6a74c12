Extension { #name : 'ZnMessage' }

{ #category : '*Zinc-Server' }
ZnMessage >> server [
	^ ZnCurrentServer value
]

{ #category : '*Zinc-Server' }
ZnMessage >> hasSession [
	^ ZnCurrentServerSession value notNil
]

{ #category : '*Zinc-Server' }
ZnMessage >> session [
	^ ZnCurrentServerSession value
]
