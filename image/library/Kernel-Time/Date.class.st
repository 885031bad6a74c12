"
I am one day of the calendar, from midnight to midnight in some offset from UTC.
"
Class {
	#name : 'Date',
	#superclass : 'Timespan',
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
Date class >> starting: aDateAndTime duration: ignored [
	^ super starting: aDateAndTime asDateAndTime midnight duration: 1 day
]

{ #category : 'instance creation' }
Date class >> today [
	^ self current
]

{ #category : 'instance creation' }
Date class >> tomorrow [
	^ self today next
]

{ #category : 'instance creation' }
Date class >> yesterday [
	^ self today previous
]

{ #category : 'instance creation' }
Date class >> year: year month: month day: day [
	"The month is an index or a name."
	^ self starting: (DateAndTime year: year month: month day: day)
]

{ #category : 'instance creation' }
Date class >> year: year day: dayOfYear [
	^ self starting: (DateAndTime year: year day: dayOfYear)
]

{ #category : 'instance creation' }
Date class >> newDay: day month: month year: year [
	^ self year: year month: month day: day
]

{ #category : 'instance creation' }
Date class >> newDay: dayOfYear year: year [
	^ self year: year day: dayOfYear
]

{ #category : 'instance creation' }
Date class >> julianDayNumber: dayNumber [
	^ self starting: (DateAndTime julianDayNumber: dayNumber)
]

{ #category : 'instance creation' }
Date class >> fromDays: count [
	"Since the start of 1901."
	^ self julianDayNumber: DateAndTime epochDayNumber + count
]

{ #category : 'instance creation' }
Date class >> fromSeconds: count [
	^ self starting: (DateAndTime fromSeconds: count)
]

{ #category : 'instance creation' }
Date class >> fromString: aString [
	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
Date class >> readFrom: aStream [
	^ (ChronologyParser on: aStream) nextDate
]

{ #category : 'instance creation' }
Date class >> readFrom: stringOrStream pattern: aString [
	"In the pattern, runs of d, m and y stand for numbers, and the rest for itself."
	^ (ChronologyParser on: stringOrStream) nextDateMatching: aString
]

{ #category : 'instance creation' }
Date class >> fromString: aString pattern: pattern [
	^ self readFrom: aString pattern: pattern
]

{ #category : 'instance creation' }
Date class >> easterDateFor: year [
	"In the Gregorian calendar: the Sunday after the church's first full moon of spring."
	| cycle century moon |
	cycle := year \\ 19.
	century := year // 100.
	"Days from 21 March, corrected for the dropped leap days and for the moon's drift."
	moon := 19 * cycle + 15 + century - (century // 4) - (8 * century + 13 // 25) \\ 30.
	(moon = 29 or: [ moon = 28 and: [ cycle > 10 ] ]) ifTrue: [ moon := moon - 1 ].
	^ ((self year: year month: 3 day: 21) addDays: moon + 8) previous: #Sunday
]

{ #category : 'instance creation' }
Date class >> julianDayNumber: dayNumber offset: aDuration [
	^ self starting: (DateAndTime julianDayNumber: dayNumber offset: aDuration)
]

{ #category : 'inquiries' }
Date class >> dateAndTimeNow [
	^ Time dateAndTimeNow
]

{ #category : 'inquiries' }
Date class >> dayOfWeek: dayName [
	^ Week indexOfDay: dayName
]

{ #category : 'inquiries' }
Date class >> nameOfDay: index [
	^ Week nameOfDay: index
]

{ #category : 'inquiries' }
Date class >> indexOfMonth: monthName [
	^ Month indexOfMonth: monthName
]

{ #category : 'inquiries' }
Date class >> nameOfMonth: index [
	^ Month nameOfMonth: index
]

{ #category : 'inquiries' }
Date class >> daysInMonth: month forYear: year [
	^ Month daysInMonth: month forYear: year
]

{ #category : 'inquiries' }
Date class >> daysInYear: year [
	^ Year daysInYear: year
]

{ #category : 'inquiries' }
Date class >> leapYear: year [
	^ Year leapYear: year
]

{ #category : 'inquiries' }
Date class >> firstWeekdayOfMonth: month year: year [
	^ (self year: year month: month day: 1) dayOfWeek
]

{ #category : 'inquiries' }
Date class >> monthNames [
	^ Month names
]

{ #category : 'accessing' }
Date >> month [
	"A Month. For its number, use monthIndex."
	^ self asMonth
]

{ #category : 'accessing' }
Date >> week [
	^ self asWeek
]

{ #category : 'accessing' }
Date >> weekday [
	^ self dayOfWeekName
]

{ #category : 'accessing' }
Date >> weekdayIndex [
	^ self dayOfWeek
]

{ #category : 'accessing' }
Date >> leap [
	^ Year leapYear: self year
]

{ #category : 'accessing' }
Date >> dayMonthYearDo: aBlock [
	^ start dayMonthYearDo: aBlock
]

{ #category : 'arithmetic' }
Date >> addDays: count [
	^ self + count days
]

{ #category : 'arithmetic' }
Date >> subtractDays: count [
	^ self addDays: count negated
]

{ #category : 'arithmetic' }
Date >> subtractDate: aDate [
	"In days."
	^ self julianDayNumber - aDate asDate julianDayNumber
]

{ #category : 'arithmetic' }
Date >> addMonths: count [
	"A day that the new month lacks becomes its last."
	| months year month day |
	months := self year * 12 + self monthIndex - 1 + count.
	year := months // 12.
	month := months \\ 12 + 1.
	day := self dayOfMonth min: (Month daysInMonth: month forYear: year).
	^ self addDays: (DateAndTime dayNumberOfYear: year month: month day: day) - self julianDayNumber
]

{ #category : 'arithmetic' }
Date >> onNextMonth [
	^ self addMonths: 1
]

{ #category : 'arithmetic' }
Date >> onPreviousMonth [
	^ self addMonths: -1
]

{ #category : 'arithmetic' }
Date >> previous: dayName [
	"The latest date before me that falls on that day of the week."
	^ self subtractDays: self dayOfWeek - (Week indexOfDay: dayName) - 1 \\ 7 + 1
]

{ #category : 'arithmetic' }
Date >> + operand [
	"A number counts days. A zone may have skipped a day, which is then passed over in either direction."
	| span sum |
	span := operand isNumber ifTrue: [ operand days ] ifFalse: [ operand asDuration ].
	sum := super + span.
	^ (span negative and: [ sum julianDayNumber > (start + span) julianDayNumber ])
		ifTrue: [ super + (span - 1 day) ]
		ifFalse: [ sum ]
]

{ #category : 'comparing' }
Date >> equals: aDate [
	"The same day of the calendar, whatever the offsets."
	^ self julianDayNumber = aDate julianDayNumber
]

{ #category : 'comparing' }
Date >> isBefore: aDate [
	"By the calendar, whatever the offsets."
	^ (self subtractDate: aDate) < 0
]

{ #category : 'comparing' }
Date >> isAfter: aDate [
	^ (self subtractDate: aDate) > 0
]

{ #category : 'comparing' }
Date >> isOnOrBefore: aDate [
	^ (self isAfter: aDate) not
]

{ #category : 'comparing' }
Date >> isOnOrAfter: aDate [
	^ (self isBefore: aDate) not
]

{ #category : 'converting' }
Date >> asDate [
	^ self
]

{ #category : 'printing' }
Date >> printOn: aStream [
	self printOn: aStream format: #( 1 2 3 $  3 1 )
]

{ #category : 'printing' }
Date >> yyyymmdd [
	^ String streamContents: [ :stream | start printYMDOn: stream ]
]

{ #category : 'printing' }
Date >> mmddyyyy [
	^ self printFormat: #( 2 1 3 $/ 1 1 )
]

{ #category : 'printing' }
Date >> ddmmyyyy [
	^ self printFormat: #( 1 2 3 $/ 1 1 2 )
]

{ #category : 'printing' }
Date >> printFormat: format [
	^ String streamContents: [ :stream | self printOn: stream format: format ]
]

{ #category : 'printing' }
Date >> printOn: aStream format: format [
	"The format lists three fields (1 day, 2 month, 3 year); the separator, or 0; the month's style (1 number,
	2 abbreviation, 3 name); the year's (1 whole, 2 two digits); and optionally 2, to pad numbers to two digits."
	| width fields |
	width := format at: 7 ifAbsent: [ 1 ].
	fields := {
		self dayOfMonth printStringPadded: width.
		{ self monthIndex printStringPadded: width. self monthAbbreviation. self monthName } at: (format at: 5) ifAbsent: [ '' ].
		(format at: 6) = 1 ifTrue: [ self year printString ] ifFalse: [ self year \\ 100 printStringPadded: 2 ] }.
	(format first: 3)
		do: [ :field | aStream nextPutAll: (fields at: field) ]
		separatedBy: [ (format at: 4) = 0 ifFalse: [ aStream nextPut: (format at: 4) asCharacter ] ]
]

{ #category : 'printing' }
Date >> storeOn: aStream [
	aStream print: self printString; nextPutAll: ' asDate'
]

{ #category : 'instance creation' }
Date class >> year: year week: week day: day [
	"As in ISO 8601, where Monday is 1."
	^ (Week year: year week: week) asDate addDays: day - 1
]

{ #category : 'instance creation' }
Date class >> week: week day: day [
	^ self year: self today year week: week day: day
]

{ #category : 'calendar' }
Date class >> asMonth: month inYear: year [
	^ Month year: year month: month
]

{ #category : 'calendar' }
Date class >> dayNames [
	^ Week dayNames
]

{ #category : 'calendar' }
Date class >> daysInMonth [
	^ DaysInMonth
]

{ #category : 'testing' }
Date >> isOfCalendar [
	^ true
]
