Extension { #name : 'ZnRequest' }

{ #category : '*Zinc-Server' }
ZnRequest >> session [
	"Starts one if I name none that is alive."
	^ super session ifNil: [ ZnCurrentServerSession value: (self server sessionFor: self) ]
]
