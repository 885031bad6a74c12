"
I am a named, fixed offset from UTC. I have no rules for summer time.
"
Class {
	#name : 'TimeZone',
	#superclass : 'AbstractTimeZone',
	#instVars : [ 'offset', 'name', 'abbreviation' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
TimeZone class >> offset: aDuration name: aString abbreviation: letters [
	^ self new setOffset: aDuration name: aString abbreviation: letters
]

{ #category : 'instance creation' }
TimeZone class >> offset: aDuration [
	^ aDuration isZero
		ifTrue: [ self default ]
		ifFalse: [ self offset: aDuration name: 'Local Time' abbreviation: 'LT' ]
]

{ #category : 'instance creation' }
TimeZone class >> default [
	^ self offset: Duration zero name: 'Universal Time' abbreviation: 'UTC'
]

{ #category : 'instance creation' }
TimeZone class >> local [
	^ DateAndTime localTimeZone
]

{ #category : 'instance creation' }
TimeZone class >> abbreviated: letters [
	^ self timeZones detect: [ :each | each abbreviation = letters ]
]

{ #category : 'instance creation' }
TimeZone class >> timeZones [
	^ #( 0 'Universal Time' 'UTC' 0 'Greenwich Mean Time' 'GMT' 1 'British Summer Time' 'BST'
		1 'Central European Time' 'CET' 2 'Central European Summer Time' 'CEST' 2 'South African Standard Time' 'SAST'
		-5 'Eastern Standard Time' 'EST' -4 'Eastern Daylight Time' 'EDT' -8 'Pacific Standard Time' 'PST'
		-7 'Pacific Daylight Time' 'PDT' )
		groupsOf: 3 atATimeCollect: [ :count :name :letters |
			self offset: count hours name: name abbreviation: letters ]
]

{ #category : 'accessing' }
TimeZone >> offset [
	^ offset
]

{ #category : 'accessing' }
TimeZone >> name [
	^ name
]

{ #category : 'accessing' }
TimeZone >> abbreviation [
	^ abbreviation
]

{ #category : 'comparing' }
TimeZone >> = anObject [
	^ self class == anObject class and: [ offset = anObject offset and: [ name = anObject name ] ]
]

{ #category : 'comparing' }
TimeZone >> hash [
	^ offset hash
]

{ #category : 'private' }
TimeZone >> setOffset: aDuration name: aString abbreviation: letters [
	offset := aDuration.
	name := aString.
	abbreviation := letters
]

{ #category : 'instance creation' }
TimeZone class >> named: aString [
	"A zone of the system's database, such as 'Europe/Paris'."
	^ NamedTimeZone named: aString
]

{ #category : 'accessing' }
TimeZone >> offset: aDuration [
	offset := aDuration
]

{ #category : 'accessing' }
TimeZone >> name: aString [
	name := aString
]

{ #category : 'accessing' }
TimeZone >> abbreviation: letters [
	abbreviation := letters
]
