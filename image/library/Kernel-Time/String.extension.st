Extension { #name : 'String' }

{ #category : '*Kernel-Time' }
String >> asDate [
	^ Date fromString: self
]

{ #category : '*Kernel-Time' }
String >> asTime [
	^ Time fromString: self
]

{ #category : '*Kernel-Time' }
String >> asDateAndTime [
	^ DateAndTime fromString: self
]

{ #category : '*Kernel-Time' }
String >> asDuration [
	^ Duration fromString: self
]
