"
An entry of a TTLCache. timestamp is when it was made, in microseconds of the wall clock, which also runs while an image is saved.
"
Class {
	#name : 'TTLAssociation',
	#superclass : 'Association',
	#instVars : [
		'timestamp'
	],
	#category : 'System-Caching',
	#package : 'System-Caching'
}

{ #category : 'initialization' }
TTLAssociation >> stamp [
	timestamp := Time microsecondClockValue
]

{ #category : 'testing' }
TTLAssociation >> isOlderThan: aDuration [
	^ Time microsecondClockValue - timestamp * 1000 >= aDuration asNanoSeconds
]
