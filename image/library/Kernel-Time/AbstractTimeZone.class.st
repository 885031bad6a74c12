"
I say how far the clocks of some place are ahead of UTC. A subclass answers #offset, #name and #abbreviation for the present.
"
Class {
	#name : 'AbstractTimeZone',
	#superclass : 'Object',
	#package : 'Kernel-Time'
}

{ #category : 'accessing' }
AbstractTimeZone >> offset [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractTimeZone >> name [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractTimeZone >> abbreviation [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractTimeZone >> offsetAt: aDateAndTime [
	^ Duration seconds: (self offsetAtSeconds: aDateAndTime asDateAndTime asSeconds)
]

{ #category : 'accessing' }
AbstractTimeZone >> offsetAtSeconds: utcSeconds [
	"In seconds. The argument counts from the start of 1901."
	^ self offset asSeconds
]

{ #category : 'accessing' }
AbstractTimeZone >> secondsAtReading: reading [
	"The instant at which my clocks show a reading, which counts seconds as if it were UTC. One that they show twice
	is taken the first time. One that they skip is taken as if they had not yet changed, and so falls after the gap."
	| before after |
	before := self offsetAtSeconds: reading - 86400.
	(self offsetAtSeconds: reading - before) = before ifTrue: [ ^ reading - before ].
	after := self offsetAtSeconds: reading + 86400.
	^ (self offsetAtSeconds: reading - after) = after ifTrue: [ reading - after ] ifFalse: [ reading - before ]
]

{ #category : 'testing' }
AbstractTimeZone >> isSummerTimeAt: aDateAndTime [
	^ false
]

{ #category : 'converting' }
AbstractTimeZone >> fixedAt: aDateAndTime [
	"A TimeZone with my offset and abbreviation at that moment."
	^ TimeZone offset: self offset name: self name abbreviation: self abbreviation
]

{ #category : 'converting' }
AbstractTimeZone >> asFixedTimeZone [
	^ self fixedAt: DateAndTime now
]

{ #category : 'printing' }
AbstractTimeZone >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: self abbreviation; nextPut: $)
]
