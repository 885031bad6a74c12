"
A zone whose offset changes by the rules in the system's database. I hold none of them, so in another run I follow that system's.
"
Class {
	#name : 'DatabaseTimeZone',
	#superclass : 'AbstractTimeZone',
	#package : 'Kernel-Time'
}

{ #category : 'accessing' }
DatabaseTimeZone >> offset [
	^ Duration seconds: (self offsetAtSeconds: Time totalSeconds)
]

{ #category : 'accessing' }
DatabaseTimeZone >> abbreviation [
	^ self asFixedTimeZone abbreviation
]

{ #category : 'accessing' }
DatabaseTimeZone >> offsetAtSeconds: utcSeconds [
	^ self zone: self key offsetAt: (self unixTimeOf: utcSeconds)
]

{ #category : 'accessing' }
DatabaseTimeZone >> key [
	"What the primitives know me by."
	^ self subclassResponsibility
]

{ #category : 'testing' }
DatabaseTimeZone >> isSummerTimeAt: aDateAndTime [
	^ (self periodAt: aDateAndTime) last
]

{ #category : 'converting' }
DatabaseTimeZone >> fixedAt: aDateAndTime [
	| letters |
	letters := (self periodAt: aDateAndTime) first.
	^ (letters isEmpty or: [ letters = 'UTC' ]) & (self offsetAt: aDateAndTime) isZero
		ifTrue: [ TimeZone default ]
		ifFalse: [ TimeZone offset: (self offsetAt: aDateAndTime) name: self name abbreviation: letters ]
]

{ #category : 'comparing' }
DatabaseTimeZone >> = anObject [
	^ self class == anObject class and: [ self key = anObject key ]
]

{ #category : 'comparing' }
DatabaseTimeZone >> hash [
	^ self key hash
]

{ #category : 'private' }
DatabaseTimeZone >> unixTimeOf: utcSeconds [
	"Rules are not followed beyond some 30 million years."
	^ utcSeconds - DateAndTime unixEpochSeconds min: 1000000000000000 max: -1000000000000000
]

{ #category : 'private' }
DatabaseTimeZone >> periodAt: aDateAndTime [
	^ self zone: self key periodAt: (self unixTimeOf: aDateAndTime asDateAndTime asSeconds)
]

{ #category : 'private' }
DatabaseTimeZone >> zone: key offsetAt: unixTime [
	<primitive: 'zoneOffset'>
	^ self refuse
]

{ #category : 'private' }
DatabaseTimeZone >> zone: key periodAt: unixTime [
	<primitive: 'zonePeriod'>
	^ self refuse
]

{ #category : 'private' }
DatabaseTimeZone >> refuse [
	^ DateError signal: 'The system knows no time zone ' , self name printString
]
