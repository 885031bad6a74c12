"
I am a stretch of time: a start and a duration. Questions about the calendar are answered for my start.
Date, Week, Month and Year are the stretches that the calendar names.
"
Class {
	#name : 'Timespan',
	#superclass : 'Magnitude',
	#instVars : [ 'start', 'duration' ],
	#pools : [ 'ChronologyConstants' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
Timespan class >> starting: aDateAndTime duration: aDuration [
	^ self basicNew setStart: aDateAndTime asDateAndTime duration: aDuration
]

{ #category : 'instance creation' }
Timespan class >> starting: aDateAndTime [
	^ self starting: aDateAndTime duration: Duration zero
]

{ #category : 'instance creation' }
Timespan class >> starting: first ending: last [
	^ self starting: first duration: last asDateAndTime - first
]

{ #category : 'instance creation' }
Timespan class >> current [
	^ self starting: DateAndTime now
]

{ #category : 'instance creation' }
Timespan class >> new [
	^ self starting: DateAndTime epoch
]

{ #category : 'accessing' }
Timespan >> start [
	^ start
]

{ #category : 'accessing' }
Timespan >> duration [
	^ duration
]

{ #category : 'accessing' }
Timespan >> end [
	"The last instant within me."
	^ duration isZero ifTrue: [ start ] ifFalse: [ self limit - DateAndTime clockPrecision ]
]

{ #category : 'accessing' }
Timespan >> offset [
	^ start offset
]

{ #category : 'accessing' }
Timespan >> year [
	^ start year
]

{ #category : 'accessing' }
Timespan >> month [
	^ start month
]

{ #category : 'accessing' }
Timespan >> monthIndex [
	^ start month
]

{ #category : 'accessing' }
Timespan >> monthName [
	^ start monthName
]

{ #category : 'accessing' }
Timespan >> monthAbbreviation [
	^ start monthAbbreviation
]

{ #category : 'accessing' }
Timespan >> day [
	"The day of the year."
	^ start dayOfYear
]

{ #category : 'accessing' }
Timespan >> dayOfYear [
	^ start dayOfYear
]

{ #category : 'accessing' }
Timespan >> dayOfMonth [
	^ start dayOfMonth
]

{ #category : 'accessing' }
Timespan >> dayOfWeek [
	"Sunday is 1."
	^ start dayOfWeek
]

{ #category : 'accessing' }
Timespan >> dayOfWeekName [
	^ start dayOfWeekName
]

{ #category : 'accessing' }
Timespan >> daysInMonth [
	^ start daysInMonth
]

{ #category : 'accessing' }
Timespan >> daysInYear [
	^ start daysInYear
]

{ #category : 'accessing' }
Timespan >> daysLeftInYear [
	^ start daysLeftInYear
]

{ #category : 'accessing' }
Timespan >> firstDayOfMonth [
	^ start firstDayOfMonth
]

{ #category : 'accessing' }
Timespan >> julianDayNumber [
	^ start julianDayNumber
]

{ #category : 'accessing' }
Timespan >> dayOfWeekAbbreviation [
	^ start dayOfWeekAbbreviation
]

{ #category : 'accessing' }
Timespan >> start: aDateAndTime [
	start := aDateAndTime asDateAndTime
]

{ #category : 'accessing' }
Timespan >> duration: aDuration [
	duration := aDuration
]

{ #category : 'accessing' }
Timespan >> julianDayNumberUTC [
	^ start julianDayNumberUTC
]

{ #category : 'arithmetic' }
Timespan >> + aDuration [
	^ self class starting: start + aDuration duration: duration
]

{ #category : 'arithmetic' }
Timespan >> - operand [
	"Less a Duration, an earlier span; less an instant or a span, a Duration. Between the days of one zone that is a
	whole number of days, even across a change of the clocks."
	(operand isNumber or: [ operand isKindOf: Duration ]) ifTrue: [ ^ self + operand negated ].
	^ (self sharesCalendarWith: operand)
		ifTrue: [ (self julianDayNumber - operand julianDayNumber) days ]
		ifFalse: [ start - operand ]
]

{ #category : 'arithmetic' }
Timespan >> next [
	^ self + duration
]

{ #category : 'arithmetic' }
Timespan >> previous [
	^ self - duration
]

{ #category : 'arithmetic' }
Timespan >> intersection: aTimespan [
	"The span that we share, or nil."
	| from to |
	from := start max: aTimespan start.
	to := self limit min: aTimespan limit.
	^ from < to ifTrue: [ from to: to ]
]

{ #category : 'arithmetic' }
Timespan >> union: aTimespan [
	^ (start min: aTimespan start) to: (self limit max: aTimespan limit)
]

{ #category : 'arithmetic' }
Timespan >> to: anEnd [
	^ start to: anEnd
]

{ #category : 'comparing' }
Timespan >> < operand [
	^ start < operand
]

{ #category : 'comparing' }
Timespan >> > operand [
	^ start > operand
]

{ #category : 'comparing' }
Timespan >> = anObject [
	^ self class == anObject class and: [ start = anObject start and: [ duration = anObject duration ] ]
]

{ #category : 'comparing' }
Timespan >> hash [
	^ start hash bitXor: duration hash
]

{ #category : 'testing' }
Timespan >> isLeapYear [
	^ start isLeapYear
]

{ #category : 'testing' }
Timespan >> includes: anInstantOrSpan [
	| first limit |
	first := anInstantOrSpan asDateAndTime.
	limit := self limit.
	^ first >= start and: [
		first < limit and: [ (anInstantOrSpan isKindOf: Timespan) not or: [ anInstantOrSpan limit <= limit ] ] ]
]

{ #category : 'testing' }
Timespan >> includesAll: aCollection [
	^ aCollection allSatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Timespan >> includesAny: aCollection [
	^ aCollection anySatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Timespan >> includesAllOf: aCollection [
	^ self includesAll: aCollection
]

{ #category : 'testing' }
Timespan >> includesAnyOf: aCollection [
	^ self includesAny: aCollection
]

{ #category : 'enumerating' }
Timespan >> every: aDuration do: aBlock [
	aDuration > Duration zero ifFalse: [ ^ self error: 'the step must be positive' ].
	0 to: (self limit - start / aDuration) ceiling - 1 do: [ :steps | aBlock value: start + (aDuration * steps) ]
]

{ #category : 'enumerating' }
Timespan >> datesDo: aBlock [
	self spansOf: Date do: aBlock
]

{ #category : 'enumerating' }
Timespan >> weeksDo: aBlock [
	self spansOf: Week do: aBlock
]

{ #category : 'enumerating' }
Timespan >> monthsDo: aBlock [
	self spansOf: Month do: aBlock
]

{ #category : 'enumerating' }
Timespan >> yearsDo: aBlock [
	self spansOf: Year do: aBlock
]

{ #category : 'enumerating' }
Timespan >> workDatesDo: aBlock [
	self datesDo: [ :each | (each dayOfWeek between: 2 and: 6) ifTrue: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Timespan >> dates [
	^ self spansOf: Date
]

{ #category : 'enumerating' }
Timespan >> weeks [
	^ self spansOf: Week
]

{ #category : 'enumerating' }
Timespan >> months [
	^ self spansOf: Month
]

{ #category : 'enumerating' }
Timespan >> years [
	^ self spansOf: Year
]

{ #category : 'enumerating' }
Timespan >> workDates [
	^ Array streamContents: [ :stream | self workDatesDo: [ :each | stream nextPut: each ] ]
]

{ #category : 'enumerating' }
Timespan >> do: aBlock with: first [
	"Visits first, and the spans that follow it, for as long as they start within me."
	self do: aBlock with: first when: [ :each | true ]
]

{ #category : 'enumerating' }
Timespan >> do: aBlock with: first when: condition [
	| each last |
	each := first.
	last := self end.
	[ each start <= last ] whileTrue: [
		(condition value: each) ifTrue: [ aBlock value: each ].
		each := each next ]
]

{ #category : 'converting' }
Timespan >> asDateAndTime [
	^ start
]

{ #category : 'converting' }
Timespan >> asDuration [
	^ duration
]

{ #category : 'converting' }
Timespan >> asDate [
	^ start asDate
]

{ #category : 'converting' }
Timespan >> asWeek [
	^ start asWeek
]

{ #category : 'converting' }
Timespan >> asMonth [
	^ start asMonth
]

{ #category : 'converting' }
Timespan >> asYear [
	^ start asYear
]

{ #category : 'converting' }
Timespan >> asTime [
	^ start asTime
]

{ #category : 'converting' }
Timespan >> asSeconds [
	^ start asSeconds
]

{ #category : 'converting' }
Timespan >> translateTo: aDuration [
	^ self class starting: (start translateTo: aDuration) duration: duration
]

{ #category : 'converting' }
Timespan >> translateToUTC [
	^ self translateTo: Duration zero
]

{ #category : 'printing' }
Timespan >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: start; nextPut: $D; print: duration; nextPut: $)
]

{ #category : 'private' }
Timespan >> setStart: aDateAndTime duration: aDuration [
	start := aDateAndTime.
	duration := aDuration
]

{ #category : 'private' }
Timespan >> spansOf: aClass [
	^ Array streamContents: [ :stream | self spansOf: aClass do: [ :each | stream nextPut: each ] ]
]

{ #category : 'private' }
Timespan >> spansOf: aClass do: aBlock [
	"Each span of that kind that overlaps me."
	self do: aBlock with: (aClass starting: start)
]

{ #category : 'accessing' }
Timespan >> limit [
	"The first instant after me. A day of the calendar counts as 24 hours, but ends when the clocks say."
	^ self isOfCalendar ifTrue: [ (start + duration) midnight ] ifFalse: [ start + duration ]
]

{ #category : 'testing' }
Timespan >> isOfCalendar [
	^ false
]

{ #category : 'converting' }
Timespan >> offset: aDuration [
	"Starts from the same instant, in another offset."
	^ self class starting: (start offset: aDuration) duration: duration
]

{ #category : 'converting' }
Timespan >> translateToZone: aTimeZone [
	^ self class starting: (start translateToZone: aTimeZone) duration: duration
]

{ #category : 'private' }
Timespan >> sharesCalendarWith: anObject [
	^ (anObject isKindOf: Timespan) and: [
		self isOfCalendar & anObject isOfCalendar and: [ start zone notNil and: [ start zone = anObject start zone ] ] ]
]
