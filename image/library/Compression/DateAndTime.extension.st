Extension { #name : 'DateAndTime' }

{ #category : '*Compression' }
DateAndTime class >> fromDosTimestamp: anInteger [
	^ (DosTimestamp on: anInteger) asDateAndTime
]

{ #category : '*Compression' }
DateAndTime >> asDosTimestamp [
	^ (DosTimestamp fromDateAndTime: self) value
]
