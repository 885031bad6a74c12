"
I test dates, times, durations and the clocks.
"
Class {
	#name : 'ChronologyTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Time-Tests',
	#package : 'Kernel-Time-Tests'
}

{ #category : 'tests' }
ChronologyTest >> testCalendarAgreesWithItself [
	#( -1 1600 1900 2000 2023 2024 ) do: [ :year |
		| number |
		number := (Date year: year month: 1 day: 1) julianDayNumber.
		1 to: 12 do: [ :month |
			1 to: (Month daysInMonth: month forYear: year) do: [ :day |
				| date |
				date := Date julianDayNumber: number.
				self assert: { date year. date monthIndex. date dayOfMonth } equals: { year. month. day }.
				number := number + 1 ] ] ]
]

{ #category : 'tests' }
ChronologyTest >> testKnownInstants [
	self assert: '2001-09-09T01:46:40Z' asDateAndTime asUnixTime equals: 1000000000.
	self assert: '2000-01-01' asDate julianDayNumber equals: 2451545.
	self assert: '1969-07-20' asDate dayOfWeekName equals: #Sunday
]

{ #category : 'tests' }
ChronologyTest >> testOffsetsDoNotChangeTheInstant [
	| instant |
	instant := '2012-02-14T00:40:18.25+01:30' asDateAndTime.
	self assert: instant printString equals: '2012-02-14T00:40:18.25+01:30'.
	self assert: instant asUTC printString equals: '2012-02-13T23:10:18.25+00:00'.
	self assert: instant asUTC equals: instant.
	self assert: instant asUTC hash equals: instant hash.
	self assert: instant translateToUTC - instant equals: 90 minutes
]

{ #category : 'tests' }
ChronologyTest >> testDateSpellings [
	#( '2012-06-08' '8 June 2012' 'Jun 8, 2012' '6/8/2012' '6/8/12' '20120608' ) do: [ :text |
		self assert: text asDate printString equals: '8 June 2012' ].
	self assert: (Date readFrom: '08.06.2012' pattern: 'dd.mm.yyyy') yyyymmdd equals: '2012-06-08'
]

{ #category : 'tests' }
ChronologyTest >> testBadDates [
	#( '' 'soon' '2023-02-29' '2023-13-01' '1 Smarch 2020' ) do: [ :text |
		self should: [ text asDate ] raise: DateError ].
	self should: [ '12:75' asTime ] raise: DateError
]

{ #category : 'tests' }
ChronologyTest >> testDateArithmetic [
	| date |
	date := '2024-01-31' asDate.
	self assert: (date addMonths: 1) equals: '2024-02-29' asDate.
	self assert: date + 30 days equals: '2024-03-01' asDate.
	self assert: '2025-01-31' asDate - date equals: 366 days.
	self assert: (date previous: #Wednesday) equals: '2024-01-24' asDate
]

{ #category : 'tests' }
ChronologyTest >> testNamedSpans [
	| date |
	date := '2024-03-15' asDate.
	self assert: date month previous dates size equals: 29.
	self assert: date month next printString equals: 'April 2024'.
	self assert: date asYear months size equals: 12.
	self assert: date week start asDate equals: '2024-03-10' asDate.
	self assert: (date month includes: date).
	self deny: (date includes: date next start)
]

{ #category : 'tests' }
ChronologyTest >> testTimeOfDay [
	self assert: '14:24 am' asTime equals: (Time hour: 14 minute: 24 second: 0).
	self assert: '2:30:08 pm' asTime equals: (Time hour: 14 minute: 30 second: 8).
	self assert: Time midnight printString equals: '12:00 am'.
	self assert: (Time midnight addSeconds: -1) print24 equals: '23:59:59'
]

{ #category : 'tests' }
ChronologyTest >> testDurations [
	self assert: (1 day + 2 hours + 1.5 seconds) printString equals: '1:02:00:01.5'.
	self assert: '-0:00:01:30' asDuration equals: -90 seconds.
	self assert: 1 hour / 20 minutes equals: 3.
	self assert: 2 * 0.1 seconds equals: 200 milliSeconds.
	self assert: 61 seconds humanReadablePrintString equals: '1 minute 1 second'
]

{ #category : 'tests' }
ChronologyTest >> testTimingRunsTheBlockOnce [
	| runs |
	runs := 0.
	self assert: [ runs := runs + 1 ] timeToRun class equals: Duration.
	self assert: runs equals: 1
]

{ #category : 'tests' }
ChronologyTest >> testEaster [
	#( '1818-03-22' '1943-04-25' '1954-04-18' '1981-04-19' '2000-04-23' '2024-03-31' ) do: [ :text |
		self assert: (Date easterDateFor: text asDate year) yyyymmdd equals: text ]
]

{ #category : 'tests' }
ChronologyTest >> testAChosenZoneIsTheLocalOne [
	[ DateAndTime localOffset: -5 hours.
	  self assert: (DateAndTime fromUnixTime: 0) printString equals: '1969-12-31T19:00:00-05:00'.
	  self assert: TimeZone local offset equals: -5 hours ] ensure: [ DateAndTime localTimeZone: nil ].
	self assert: DateAndTime epoch timeZoneAbbreviation equals: 'UTC'
]

{ #category : 'tests' }
ChronologyTest >> testSchedules [
	| start schedule |
	start := DateAndTime unixEpoch.
	schedule := start to: start + 1 day by: 6 hours.
	self assert: (schedule dateAndTimes collect: [ :each | each hour ]) equals: #( 0 6 12 18 ).
	schedule schedule: { 1 hour. 10 hours }.
	self assert: (schedule dateAndTimes collect: [ :each | each hour ]) equals: #( 0 1 11 12 22 23 ).
	self assert: (schedule includes: start + 11 hours).
	self deny: (schedule includes: start + 2 hours).
	self should: [ schedule schedule: { 0 hours } ] raise: Error
]

{ #category : 'tests' }
ChronologyTest >> testNumbersAsOperands [
	self assert: '2020-02-28' asDate + 2 equals: '2020-03-01' asDate.
	self assert: '2020-03-01' asDate - 1 equals: '2020-02-29' asDate.
	self assert: '2020-01-01T00:00:00Z' asDateAndTime - 5 equals: '2019-12-31T23:59:55Z' asDateAndTime
]

{ #category : 'tests' }
ChronologyTest >> testNumberedWeeksBeginOnMonday [
	| week |
	week := Week year: 2021 week: 1.
	self assert: week asDate equals: '2021-01-04' asDate.
	self assert: week next asDate equals: '2021-01-11' asDate.
	self assert: week end + 1 nanoSecond equals: week next start.
	self assert: week workDates size equals: 5
]

{ #category : 'tests' }
ChronologyTest >> testAStopwatchListsItsRuns [
	| watch |
	watch := Stopwatch new activate; suspend; activate; suspend; suspend; yourself.
	self assert: watch timespans size equals: 2.
	self assert: watch timespans first duration + watch timespans last duration equals: watch duration
]

{ #category : 'tests' }
ChronologyTest >> testWeekDates [
	self assert: (Date year: 2021 week: 1 day: 7) equals: (Date year: 2021 month: 1 day: 10)
]

{ #category : 'tests' }
ChronologyTest >> testAPartOfADate [
	self assert: (DateAndTime fuzzyReadFrom: '1999-04' readStream) equals: (DateAndTime year: 1999 month: 4).
	self should: [ DateAndTime fuzzyReadFrom: '1999-' readStream ] raise: DateError
]

{ #category : 'tests' }
ChronologyTest >> testATimeThatDoesNotExist [
	self should: [ '12:75' asTime ] raise: TimeError.
	self should: [ Time new seconds: 86400 ] raise: TimeError
]
