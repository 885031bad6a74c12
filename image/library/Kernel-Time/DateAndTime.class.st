"
I am an instant, exact to the nanosecond, together with the offset from UTC in which it is shown.
The offset plays no part in comparisons. The calendar is the Gregorian one, extended backwards.
julianDayNumber and seconds are my day and the time in it, both in UTC. Programs' extensions read them, as in Pharo.

My zone is the one that gave me my offset, or nil if I was given a fixed one. Arithmetic keeps both as they are. The zone is asked again for where my day begins.
"
Class {
	#name : 'DateAndTime',
	#superclass : 'Magnitude',
	#instVars : [ 'seconds', 'nanos', 'offset', 'julianDayNumber', 'zone' ],
	#classVars : [ 'ChosenZone' ],
	#pools : [ 'ChronologyConstants' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
DateAndTime class >> now [
	| micros |
	micros := Time primUTCMicrosecondsClock.
	^ self basicNew
		setSeconds: (self secondsOfUnixTime: micros // 1000000 - self unixEpochSeconds)
		nanos: micros \\ 1000000 * 1000
		zone: self localTimeZone
]

{ #category : 'instance creation' }
DateAndTime class >> current [
	^ self now
]

{ #category : 'instance creation' }
DateAndTime class >> today [
	^ self now midnight
]

{ #category : 'instance creation' }
DateAndTime class >> midnight [
	^ self today
]

{ #category : 'instance creation' }
DateAndTime class >> noon [
	^ self now noon
]

{ #category : 'instance creation' }
DateAndTime class >> tomorrow [
	^ (self today + 1 day) midnight
]

{ #category : 'instance creation' }
DateAndTime class >> yesterday [
	^ (self today - 1 day) midnight
]

{ #category : 'instance creation' }
DateAndTime class >> epoch [
	^ self fromSeconds: 0 offset: Duration zero
]

{ #category : 'instance creation' }
DateAndTime class >> unixEpoch [
	^ self year: 1970 month: 1 day: 1 offset: Duration zero
]

{ #category : 'instance creation' }
DateAndTime class >> fromSeconds: utcSeconds [
	^ (self fromSeconds: utcSeconds offset: Duration zero) asLocal
]

{ #category : 'instance creation' }
DateAndTime class >> fromSeconds: utcSeconds offset: aDuration [
	^ self utcSeconds: utcSeconds nanoSeconds: 0 offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> fromUnixTime: unixSeconds [
	^ self fromSeconds: (self secondsOfUnixTime: unixSeconds)
]

{ #category : 'instance creation' }
DateAndTime class >> utcSeconds: count nanoSeconds: nanoCount offset: aDuration [
	| whole rest |
	whole := count floor.
	rest := (count - whole * 1000000000 + nanoCount) rounded.
	^ self basicNew
		setSeconds: rest // 1000000000 + whole
		nanos: rest \\ 1000000000
		offset: aDuration asDuration
]

{ #category : 'instance creation' }
DateAndTime class >> date: aDate time: aTime [
	^ aDate start atTimeOfDay: aTime asDuration
]

{ #category : 'instance creation' }
DateAndTime class >> julianDayNumber: dayNumber [
	^ (self julianDayNumber: dayNumber offset: Duration zero) translateToLocal
]

{ #category : 'instance creation' }
DateAndTime class >> julianDayNumber: dayNumber offset: aDuration [
	^ self fromSeconds: dayNumber - self epochDayNumber * 86400 - aDuration asSeconds offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year [
	^ self year: year day: 1
]

{ #category : 'instance creation' }
DateAndTime class >> year: year day: dayOfYear [
	^ self year: year day: dayOfYear hour: 0 minute: 0 second: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year day: dayOfYear hour: hour minute: minute second: second [
	^ (self year: year day: dayOfYear hour: hour minute: minute second: second offset: Duration zero) translateToLocal
]

{ #category : 'instance creation' }
DateAndTime class >> year: year day: dayOfYear hour: hour minute: minute second: second offset: aDuration [
	^ (self year: year month: 1 day: 1 hour: hour minute: minute second: second offset: aDuration) + (dayOfYear - 1) days
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day [
	^ (self year: year month: month day: day offset: Duration zero) translateToLocal
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day offset: aDuration [
	^ self julianDayNumber: (self dayNumberOfYear: year month: (Month indexOfMonth: month) day: day) offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute [
	^ self year: year month: month day: day hour: hour minute: minute second: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute offset: aDuration [
	^ self year: year month: month day: day hour: hour minute: minute second: 0 offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second [
	^ (self year: year month: month day: day hour: hour minute: minute second: second offset: Duration zero)
		translateToLocal
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second offset: aDuration [
	^ self year: year month: month day: day hour: hour minute: minute second: second nanoSecond: 0 offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: hour minute: minute second: second nanoSecond: nanoCount offset: aDuration [
	^ (self year: year month: month day: day offset: aDuration)
		+ (Duration days: 0 hours: hour minutes: minute seconds: second nanoSeconds: nanoCount)
]

{ #category : 'instance creation' }
DateAndTime class >> fromString: aString [
	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
DateAndTime class >> readFrom: aStream [
	^ (ChronologyParser on: aStream) nextDateAndTimeDefaultOffset: nil
]

{ #category : 'instance creation' }
DateAndTime class >> readFrom: aStream defaultOffset: aDuration [
	^ (ChronologyParser on: aStream) nextDateAndTimeDefaultOffset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month [
	^ self year: year month: month day: 1
]

{ #category : 'instance creation' }
DateAndTime class >> dosEpoch [
	^ self year: 1980 month: 1 day: 1 offset: Duration zero
]

{ #category : 'instance creation' }
DateAndTime class >> readTimezoneOffsetFrom: aStream [
	^ self readTimezoneOffsetFrom: aStream default: self localOffset
]

{ #category : 'time zones' }
DateAndTime class >> localOffset [
	"How far the local time is ahead of UTC at present."
	^ self localTimeZone offset
]

{ #category : 'time zones' }
DateAndTime class >> localOffset: aDuration [
	self localTimeZone: (TimeZone offset: aDuration)
]

{ #category : 'time zones' }
DateAndTime class >> localTimeZone [
	^ ChosenZone ifNil: [ LocalTimeZone new ]
]

{ #category : 'time zones' }
DateAndTime class >> localTimeZone: aTimeZoneOrNil [
	"With nil, the operating system's zone applies again."
	ChosenZone := aTimeZoneOrNil
]

{ #category : 'clocks' }
DateAndTime class >> clockPrecision [
	^ 1 nanoSecond
]

{ #category : 'clocks' }
DateAndTime class >> millisecondClockValue [
	^ Time millisecondClockValue
]

{ #category : 'inquiries' }
DateAndTime class >> totalSeconds [
	^ Time totalSeconds
]

{ #category : 'private' }
DateAndTime class >> epochDayNumber [
	"The Julian day number of 1 January 1901."
	^ 2415386
]

{ #category : 'private' }
DateAndTime class >> dayNumberOfYear: year month: month day: day [
	(day between: 1 and: (Month daysInMonth: month forYear: year)) ifFalse: [
		^ DateError signal: (Month nameOfMonth: month) , ' ' , year printString , ' has no day ' , day printString ].
	^ (Year firstDayNumberOf: year) + (Month daysBefore: month inYear: year) + day - 1
]

{ #category : 'initialization' }
DateAndTime >> initialize [
	self setSeconds: 0 nanos: 0 offset: Duration zero
]

{ #category : 'accessing' }
DateAndTime >> offset [
	^ offset
]

{ #category : 'accessing' }
DateAndTime >> julianDayNumber [
	"That of my local date."
	^ seconds + offset asSeconds // 86400 + julianDayNumber
]

{ #category : 'accessing' }
DateAndTime >> julianDayNumberUTC [
	^ julianDayNumber
]

{ #category : 'accessing' }
DateAndTime >> year [
	"Counting in mean years is off by one at most."
	| dayNumber estimate |
	dayNumber := self julianDayNumber.
	estimate := dayNumber - (Year firstDayNumberOf: 0) * 400 // 146097.
	dayNumber < (Year firstDayNumberOf: estimate) ifTrue: [ ^ estimate - 1 ].
	^ dayNumber < (Year firstDayNumberOf: estimate + 1) ifTrue: [ estimate ] ifFalse: [ estimate + 1 ]
]

{ #category : 'accessing' }
DateAndTime >> month [
	| day estimate |
	day := self dayOfYear.
	estimate := day // 32 + 1.
	^ (estimate < 12 and: [ day > (Month daysBefore: estimate + 1 inYear: self year) ])
		ifTrue: [ estimate + 1 ]
		ifFalse: [ estimate ]
]

{ #category : 'accessing' }
DateAndTime >> monthIndex [
	^ self month
]

{ #category : 'accessing' }
DateAndTime >> monthName [
	^ Month nameOfMonth: self month
]

{ #category : 'accessing' }
DateAndTime >> monthAbbreviation [
	^ self monthName asString first: 3
]

{ #category : 'accessing' }
DateAndTime >> day [
	"The day of the year."
	^ self dayOfYear
]

{ #category : 'accessing' }
DateAndTime >> dayOfYear [
	^ self julianDayNumber - (Year firstDayNumberOf: self year) + 1
]

{ #category : 'accessing' }
DateAndTime >> dayOfMonth [
	^ self dayOfYear - (Month daysBefore: self month inYear: self year)
]

{ #category : 'accessing' }
DateAndTime >> dayOfWeek [
	"Sunday is 1."
	^ self julianDayNumber + 1 \\ 7 + 1
]

{ #category : 'accessing' }
DateAndTime >> dayOfWeekName [
	^ Week nameOfDay: self dayOfWeek
]

{ #category : 'accessing' }
DateAndTime >> dayOfWeekAbbreviation [
	^ self dayOfWeekName asString first: 3
]

{ #category : 'accessing' }
DateAndTime >> dayMonthYearDo: aBlock [
	^ aBlock value: self dayOfMonth value: self month value: self year
]

{ #category : 'accessing' }
DateAndTime >> daysInMonth [
	^ Month daysInMonth: self month forYear: self year
]

{ #category : 'accessing' }
DateAndTime >> daysInYear [
	^ Year daysInYear: self year
]

{ #category : 'accessing' }
DateAndTime >> daysLeftInYear [
	^ self daysInYear - self dayOfYear
]

{ #category : 'accessing' }
DateAndTime >> firstDayOfMonth [
	"As a day of the year."
	^ self dayOfYear - self dayOfMonth + 1
]

{ #category : 'accessing' }
DateAndTime >> hour [
	^ self asTime hour
]

{ #category : 'accessing' }
DateAndTime >> hours [
	^ self hour
]

{ #category : 'accessing' }
DateAndTime >> hour24 [
	^ self hour
]

{ #category : 'accessing' }
DateAndTime >> hour12 [
	^ self asTime hour12
]

{ #category : 'accessing' }
DateAndTime >> minute [
	^ self asTime minute
]

{ #category : 'accessing' }
DateAndTime >> minutes [
	^ self minute
]

{ #category : 'accessing' }
DateAndTime >> second [
	^ self asTime second
]

{ #category : 'accessing' }
DateAndTime >> seconds [
	^ self second
]

{ #category : 'accessing' }
DateAndTime >> nanoSecond [
	^ nanos
]

{ #category : 'accessing' }
DateAndTime >> meridianAbbreviation [
	^ self asTime meridianAbbreviation
]

{ #category : 'accessing' }
DateAndTime >> secondsSinceMidnightLocalTime [
	^ seconds + offset asSeconds \\ 86400
]

{ #category : 'accessing' }
DateAndTime >> duration [
	^ Duration zero
]

{ #category : 'accessing' }
DateAndTime >> timeZone [
	"The period of my zone that I am in, if it has my offset."
	| period |
	period := zone ifNotNil: [ zone fixedAt: self ].
	^ (period notNil and: [ period offset = self offset ]) ifTrue: [ period ] ifFalse: [ TimeZone offset: self offset ]
]

{ #category : 'accessing' }
DateAndTime >> timeZoneName [
	^ self timeZone name
]

{ #category : 'accessing' }
DateAndTime >> timeZoneAbbreviation [
	^ self timeZone abbreviation
]

{ #category : 'accessing' }
DateAndTime >> secondsSinceMidnight [
	^ self secondsSinceMidnightLocalTime
]

{ #category : 'accessing' }
DateAndTime >> secondsSinceMidnightUTC [
	^ seconds
]

{ #category : 'accessing' }
DateAndTime >> ticks [
	"In UTC."
	^ { self julianDayNumberUTC. self secondsSinceMidnightUTC. nanos }
]

{ #category : 'arithmetic' }
DateAndTime >> + operand [
	"A number counts seconds."
	| span |
	span := operand isNumber ifTrue: [ operand seconds ] ifFalse: [ operand asDuration ].
	^ self withSeconds: self asSeconds + span asSeconds nanos: nanos + span nanoSeconds
]

{ #category : 'arithmetic' }
DateAndTime >> - operand [
	"Less an instant or a date, a Duration; less a Duration, an instant."
	| other |
	(operand isNumber or: [ operand isKindOf: Duration ]) ifTrue: [ ^ self + operand negated ].
	other := operand asDateAndTime.
	^ Duration seconds: self asSeconds - other asSeconds nanoSeconds: nanos - other nanoSecond
]

{ #category : 'arithmetic' }
DateAndTime >> midnight [
	"The first instant of my day."
	^ self atTimeOfDay: Duration zero
]

{ #category : 'arithmetic' }
DateAndTime >> noon [
	^ self atTimeOfDay: 12 hours
]

{ #category : 'arithmetic' }
DateAndTime >> truncated [
	"To the whole second."
	^ self withSeconds: self asSeconds nanos: 0
]

{ #category : 'arithmetic' }
DateAndTime >> rounded [
	^ (self + 500 milliSeconds) truncated
]

{ #category : 'comparing' }
DateAndTime >> < operand [
	| other |
	other := operand asDateAndTime.
	^ self asSeconds = other asSeconds ifTrue: [ nanos < other nanoSecond ] ifFalse: [ self asSeconds < other asSeconds ]
]

{ #category : 'comparing' }
DateAndTime >> > operand [
	^ operand asDateAndTime < self
]

{ #category : 'comparing' }
DateAndTime >> = anObject [
	^ (anObject isKindOf: DateAndTime) and: [ self asSeconds = anObject asSeconds and: [ nanos = anObject nanoSecond ] ]
]

{ #category : 'comparing' }
DateAndTime >> hash [
	^ (self asSeconds * 1000003 + nanos) hash
]

{ #category : 'testing' }
DateAndTime >> isLeapYear [
	^ Year isLeapYear: self year
]

{ #category : 'time zones' }
DateAndTime >> offset: aDuration [
	"The same instant, shown in another offset."
	^ self class utcSeconds: self asSeconds nanoSeconds: nanos offset: aDuration
]

{ #category : 'time zones' }
DateAndTime >> translateTo: aDuration [
	"The same reading of the clock in another offset, which is another instant."
	^ self class utcSeconds: self localSeconds - aDuration asDuration asSeconds nanoSeconds: nanos offset: aDuration
]

{ #category : 'time zones' }
DateAndTime >> translateToUTC [
	^ self translateTo: Duration zero
]

{ #category : 'time zones' }
DateAndTime >> asUTC [
	^ self offset: Duration zero
]

{ #category : 'time zones' }
DateAndTime >> asLocal [
	^ self inZone: DateAndTime localTimeZone
]

{ #category : 'converting' }
DateAndTime >> asDateAndTime [
	^ self
]

{ #category : 'converting' }
DateAndTime >> asDate [
	^ Date starting: self
]

{ #category : 'converting' }
DateAndTime >> asWeek [
	^ Week starting: self
]

{ #category : 'converting' }
DateAndTime >> asMonth [
	^ Month starting: self
]

{ #category : 'converting' }
DateAndTime >> asYear [
	^ Year starting: self
]

{ #category : 'converting' }
DateAndTime >> asTime [
	^ Time seconds: seconds + offset asSeconds nanoSeconds: nanos
]

{ #category : 'converting' }
DateAndTime >> asTimeUTC [
	^ self asUTC asTime
]

{ #category : 'converting' }
DateAndTime >> asDuration [
	"Since midnight."
	^ self asTime asDuration
]

{ #category : 'converting' }
DateAndTime >> asNanoSeconds [
	"Since midnight."
	^ self asTime asNanoSeconds
]

{ #category : 'converting' }
DateAndTime >> asSeconds [
	"Since the start of 1901, in UTC. A Set that is being read may ask before #postMaterialize has given me a day."
	^ julianDayNumber ifNil: [ seconds ] ifNotNil: [ julianDayNumber - DateAndTime epochDayNumber * 86400 + seconds ]
]

{ #category : 'converting' }
DateAndTime >> asUnixTime [
	| plain |
	plain := self asSeconds - DateAndTime unixEpochSeconds.
	^ plain + (DateAndTime leapSecondsAt: plain + (DateAndTime leapSecondsAt: plain))
]

{ #category : 'converting' }
DateAndTime >> to: anEnd [
	^ Timespan starting: self ending: anEnd
]

{ #category : 'converting' }
DateAndTime >> to: anEnd by: aDuration do: aBlock [
	(self to: anEnd) every: aDuration do: aBlock.
	^ self to: anEnd by: aDuration
]

{ #category : 'converting' }
DateAndTime >> middleOf: aDuration [
	^ Timespan starting: self - (aDuration / 2) duration: aDuration
]

{ #category : 'converting' }
DateAndTime >> to: anEnd by: aDuration [
	^ (Schedule starting: self ending: anEnd) schedule: { aDuration asDuration }; yourself
]

{ #category : 'printing' }
DateAndTime >> printOn: aStream [
	"In the form of ISO 8601."
	self printOn: aStream withLeadingSpace: false
]

{ #category : 'printing' }
DateAndTime >> printOn: aStream withLeadingSpace: padded [
	self printYMDOn: aStream withLeadingSpace: padded.
	aStream nextPut: $T.
	self asTime print24: true on: aStream.
	aStream nextPut: (offset negative ifTrue: [ $- ] ifFalse: [ $+ ]).
	(Time fromSeconds: offset asSeconds abs) print24: true showSeconds: offset seconds ~= 0 on: aStream
]

{ #category : 'printing' }
DateAndTime >> printYMDOn: aStream [
	self printYMDOn: aStream withLeadingSpace: false
]

{ #category : 'printing' }
DateAndTime >> printYMDOn: aStream withLeadingSpace: padded [
	self year < 0 ifTrue: [ aStream nextPut: $- ] ifFalse: [ padded ifTrue: [ aStream space ] ].
	aStream nextPutAll: (self year abs printStringPadded: 4).
	{ self month. self dayOfMonth } do: [ :part | aStream nextPut: $-; nextPutAll: (part printStringPadded: 2) ]
]

{ #category : 'printing' }
DateAndTime >> printHMSOn: aStream [
	aStream nextPutAll: self asTime print24
]

{ #category : 'printing' }
DateAndTime >> storeOn: aStream [
	aStream print: self printString; nextPutAll: ' asDateAndTime'
]

{ #category : 'printing' }
DateAndTime >> printSeparateDateAndTimeOn: aStream [
	self printYMDOn: aStream.
	aStream space.
	self printHMSOn: aStream
]

{ #category : 'private' }
DateAndTime >> setSeconds: utcSeconds nanos: nanoCount offset: aDuration [
	julianDayNumber := utcSeconds // 86400 + DateAndTime epochDayNumber.
	seconds := utcSeconds \\ 86400.
	nanos := nanoCount.
	offset := aDuration nanoSeconds = 0 ifTrue: [ aDuration ] ifFalse: [ Duration seconds: aDuration asSeconds ]
]

{ #category : 'instance creation' }
DateAndTime class >> fromInternalTime: utcSeconds [
	^ self fromSeconds: utcSeconds
]

{ #category : 'instance creation' }
DateAndTime class >> basicYear: year month: month day: day hour: hour minute: minute second: second nanoSecond: nanoCount offset: aDuration [
	^ self year: year month: month day: day hour: hour minute: minute second: second nanoSecond: nanoCount offset: aDuration
]

{ #category : 'instance creation' }
DateAndTime class >> readSeparateDateAndTimeFrom: aStream [
	^ self readFrom: aStream
]

{ #category : 'instance creation' }
DateAndTime class >> fuzzyReadFrom: aStream [
	"Also reads a year alone, or a year and a month."
	| text numbers |
	text := aStream upToEnd trimBoth.
	numbers := text splitOn: $-.
	(numbers size <= 2 and: [ numbers first size = 4 and: [ numbers allSatisfy: [ :each | each notEmpty and: [ each isAllDigits ] ] ] ])
		ifFalse: [ ^ self fromString: text ].
	^ self year: numbers first asInteger month: (numbers at: 2 ifAbsent: [ 1 ]) asInteger
]

{ #category : 'instance creation' }
DateAndTime class >> readTimezoneOffsetFrom: aStream default: aDuration [
	^ (ChronologyParser on: aStream) nextOffset ifNil: [ aDuration ]
]

{ #category : 'private' }
DateAndTime class >> unixEpochSeconds [
	^ 2177452800
]

{ #category : 'private' }
DateAndTime class >> secondsOfUnixTime: unixSeconds [
	^ unixSeconds - (self leapSecondsAt: unixSeconds floor) + self unixEpochSeconds
]

{ #category : 'private' }
DateAndTime class >> leapSecondsAt: unixSeconds [
	<primitive: 'zoneLeapSeconds'>
	^ 0
]

{ #category : 'accessing' }
DateAndTime >> zone [
	"Nil if my offset is a fixed one."
	^ zone
]

{ #category : 'accessing' }
DateAndTime >> localSeconds [
	"What my clock reads, counted from the start of 1901."
	^ self asSeconds + offset asSeconds
]

{ #category : 'accessing' }
DateAndTime >> setJdn: dayNumber seconds: count nano: nanoCount offset: aDuration [
	"The day and the seconds are in UTC."
	self
		setSeconds: dayNumber - DateAndTime epochDayNumber * 86400 + count + (nanoCount // 1000000000)
		nanos: nanoCount \\ 1000000000
		offset: aDuration.
	zone := nil
]

{ #category : 'accessing' }
DateAndTime >> ticks: ticks offset: aDuration [
	self setJdn: ticks first seconds: ticks second nano: ticks third offset: aDuration
]

{ #category : 'converting' }
DateAndTime >> inZone: aTimeZone [
	"The same instant, in the offset that the zone has then."
	^ self class basicNew setSeconds: self asSeconds nanos: nanos zone: aTimeZone
]

{ #category : 'converting' }
DateAndTime >> translateToZone: aTimeZone [
	"The instant at which the clocks of the zone read as mine does."
	^ self class basicNew setSeconds: (aTimeZone secondsAtReading: self localSeconds) nanos: nanos zone: aTimeZone
]

{ #category : 'converting' }
DateAndTime >> translateToLocal [
	^ self translateToZone: DateAndTime localTimeZone
]

{ #category : 'converting' }
DateAndTime >> withoutOffset [
	^ self translateToUTC
]

{ #category : 'converting' }
DateAndTime >> atTimeOfDay: aDuration [
	"When the clock reads so long after the midnight of my day."
	| reading |
	reading := self withSeconds: self asSeconds - self secondsSinceMidnightLocalTime + aDuration asSeconds nanos: aDuration nanoSeconds.
	^ zone ifNil: [ reading ] ifNotNil: [ reading translateToZone: zone ]
]

{ #category : 'converting' }
DateAndTime >> asFileNameCompatibleString [
	^ String streamContents: [ :stream |
		self printYMDOn: stream.
		stream nextPut: $-.
		self printHMSWithDashesOn: stream ]
]

{ #category : 'printing' }
DateAndTime >> printHMSOn: aStream separatedBy: aCharacter [
	aStream nextPutAll: (self asTime print24 copyReplaceAll: ':' with: aCharacter asString)
]

{ #category : 'printing' }
DateAndTime >> printHMSWithDashesOn: aStream [
	self printHMSOn: aStream separatedBy: $-
]

{ #category : 'private' }
DateAndTime >> withSeconds: utcSeconds nanos: nanoCount [
	^ self shallowCopy setSeconds: nanoCount // 1000000000 + utcSeconds nanos: nanoCount \\ 1000000000 offset: offset
]

{ #category : 'private' }
DateAndTime >> setSeconds: utcSeconds nanos: nanoCount zone: aTimeZone [
	self setSeconds: utcSeconds nanos: nanoCount offset: (Duration seconds: (aTimeZone offsetAtSeconds: utcSeconds)).
	zone := aTimeZone
]

{ #category : 'initialization' }
DateAndTime >> postMaterialize [
	"An earlier release saved no day, and counted my seconds from 1901 and my offset in seconds."
	julianDayNumber ifNil: [ self setSeconds: seconds nanos: nanos offset: (Duration seconds: offset) ]
]
