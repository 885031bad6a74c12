Extension { #name : 'Timespan' }

{ #category : '*Compression' }
Timespan >> asDosTimestamp [
	^ self start asDosTimestamp
]
