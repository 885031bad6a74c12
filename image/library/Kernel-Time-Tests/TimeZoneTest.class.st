"
Zones with rules. The system's database must be installed.
"
Class {
	#name : 'TimeZoneTest',
	#superclass : 'TestCase',
	#instVars : [ 'york' ],
	#package : 'Kernel-Time-Tests'
}

{ #category : 'running' }
TimeZoneTest >> setUp [
	super setUp.
	york := TimeZone named: 'America/New_York'.
	DateAndTime localTimeZone: york
]

{ #category : 'running' }
TimeZoneTest >> tearDown [
	DateAndTime localTimeZone: nil.
	super tearDown
]

{ #category : 'asserting' }
TimeZoneTest >> assert: aMoment prints: aString [
	self assert: aMoment asDateAndTime printString equals: aString
]

{ #category : 'tests' }
TimeZoneTest >> testEachMomentHasItsOwnOffset [
	self assert: (DateAndTime fromUnixTime: 1718000000) prints: '2024-06-10T02:13:20-04:00'.
	self assert: (DateAndTime year: 2024 month: 1 day: 5) prints: '2024-01-05T00:00:00-05:00'.
	self assert: (DateAndTime year: 2024 day: 200) prints: '2024-07-18T00:00:00-04:00'.
	self assert: '2124-07-01T12:00' prints: '2124-07-01T12:00:00-04:00'.
	self assert: '2006-03-20T12:00Z' asDateAndTime asLocal prints: '2006-03-20T07:00:00-05:00'
]

{ #category : 'tests' }
TimeZoneTest >> testReadingsThatAreSkippedOrRepeated [
	self assert: '2024-03-10T02:30' prints: '2024-03-10T03:30:00-04:00'.
	self assert: '2024-03-10T02:30Z' prints: '2024-03-10T02:30:00+00:00'.
	self assert: '2024-11-03T01:30' prints: '2024-11-03T01:30:00-04:00'.
	self assert: '2024-11-03T02:00' prints: '2024-11-03T02:00:00-05:00'
]

{ #category : 'tests' }
TimeZoneTest >> testArithmeticKeepsTheOffset [
	| later |
	later := '2024-01-01T09:00' asDateAndTime + 182 days.
	self assert: later prints: '2024-07-01T09:00:00-05:00'.
	self assert: later asLocal prints: '2024-07-01T10:00:00-04:00'.
	self assert: later asDate equals: '2024-07-01' asDate
]

{ #category : 'tests' }
TimeZoneTest >> testDatesAreEqualHoweverTheyAreReached [
	| first july |
	first := Date year: 2024 month: 1 day: 1.
	july := Date year: 2024 month: 7 day: 1.
	{ first addDays: 182. first addMonths: 6. july asMonth asDate. july asWeek asDate next. first asYear dates at: 183.
	first asYear months seventh asDate. (Week year: 2024 week: 27) asDate. Date fromSeconds: july asSeconds + 5 }
		do: [ :each | self assert: each equals: july; assert: each hash equals: july hash ].
	self assert: july - first equals: 182 days.
	self assert: july asYear asDate equals: first.
	self assert: first asYear dates size equals: 366
]

{ #category : 'tests' }
TimeZoneTest >> testADayEndsWhenTheClocksSay [
	| long short |
	short := '2024-03-10' asDate.
	long := '2024-11-03' asDate.
	self assert: long limit - long start equals: 25 hours.
	self assert: (long includes: '2024-11-03T23:30' asDateAndTime).
	self deny: (short includes: '2024-03-11T00:30' asDateAndTime).
	self assert: (short asMonth includes: '2024-03-31' asDate).
	self assert: (DateAndTime date: short time: Time noon) prints: '2024-03-10T12:00:00-04:00'.
	self assert: (DateAndTime date: long time: Time noon) midnight prints: '2024-11-03T00:00:00-04:00'
]

{ #category : 'tests' }
TimeZoneTest >> testADayWithNoMidnight [
	| day |
	DateAndTime localTimeZone: (TimeZone named: 'America/Sao_Paulo').
	day := '2018-11-04' asDate.
	self assert: day prints: '2018-11-04T01:00:00-02:00'.
	self assert: { day previous next. day next previous } equals: { day. day }
]

{ #category : 'tests' }
TimeZoneTest >> testADayThatNeverWasIsPassedOver [
	| before after |
	DateAndTime localTimeZone: (TimeZone named: 'Pacific/Apia').
	before := '2011-12-29' asDate.
	after := '2011-12-31' asDate.
	self assert: before next equals: after.
	self assert: after previous equals: before
]

{ #category : 'tests' }
TimeZoneTest >> testAFixedOffsetIgnoresTheZone [
	| winter |
	winter := '2024-01-01T00:00-05:00' asDateAndTime asDate.
	self assert: (winter addMonths: 6) prints: '2024-07-01T00:00:00-05:00'
]

{ #category : 'tests' }
TimeZoneTest >> testAnotherZone [
	| paris moment |
	paris := TimeZone named: 'Europe/Paris'.
	moment := '2024-07-01T12:00' asDateAndTime.
	self assert: (moment inZone: paris) prints: '2024-07-01T18:00:00+02:00'.
	self assert: (moment translateToZone: paris) prints: '2024-07-01T12:00:00+02:00'.
	self assert: (moment inZone: paris) timeZoneAbbreviation equals: 'CEST'.
	self assert: (paris isSummerTimeAt: moment).
	self deny: (paris isSummerTimeAt: moment + 180 days)
]

{ #category : 'tests' }
TimeZoneTest >> testAnOffsetWithSecondsIsReadBack [
	| old |
	old := DateAndTime year: 1850.
	self assert: old prints: '1850-01-01T00:00:00-04:56:02'.
	self assert: old printString asDateAndTime equals: old
]

{ #category : 'tests' }
TimeZoneTest >> testOnlyNamesOfTheDatabaseAreZones [
	#('Mars/Olympus' '' 'Europe' '/etc/localtime' '../zoneinfo/UTC' 'Europe//Paris' 'zone.tab') do: [ :each |
		self should: [ TimeZone named: each ] raise: DateError ]
]
