Extension { #name : 'Object' }

{ #category : '*Beacon' }
Object >> asBeaconSignal [
	^ WrapperSignal on: self
]

{ #category : '*Beacon' }
Object >> emit [
	"Tells the loggers that are running of me."
	Beacon announce: self asBeaconSignal
]
