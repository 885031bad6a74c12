"
I am a named, fixed offset from UTC. I have no rules for summer time.
"
Class {
	#name : 'TimeZone',
	#superclass : 'Object',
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
	^ aDuration isZero ifTrue: [ self default ] ifFalse: [ self offset: aDuration name: 'Local Time' abbreviation: 'LT' ]
]

{ #category : 'instance creation' }
TimeZone class >> default [
	^ self offset: Duration zero name: 'Universal Time' abbreviation: 'UTC'
]

{ #category : 'instance creation' }
TimeZone class >> local [
	^ DateAndTime localTimeZone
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

{ #category : 'printing' }
TimeZone >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: abbreviation; nextPut: $)
]

{ #category : 'private' }
TimeZone >> setOffset: aDuration name: aString abbreviation: letters [
	offset := aDuration.
	name := aString.
	abbreviation := letters
]
