"
I am a time of day, with no date or time zone. My class reads the clocks and times blocks.
"
Class {
	#name : 'Time',
	#superclass : 'Magnitude',
	#instVars : [ 'seconds', 'nanos' ],
	#pools : [ 'ChronologyConstants' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'clocks' }
Time class >> primUTCMicrosecondsClock [
	"Microseconds since the start of 1901, in UTC."
	<primitive: 'clockUtcMicroseconds'>
	^ self primitiveFailed
]

{ #category : 'clocks' }
Time class >> microsecondClockValue [
	^ self primUTCMicrosecondsClock
]

{ #category : 'clocks' }
Time class >> monotonicNanoseconds [
	"A clock for measuring: it starts anywhere, and ignores changes to the time of day."
	<primitive: 'clockMonotonicNanoseconds'>
	^ self primitiveFailed
]

{ #category : 'clocks' }
Time class >> millisecondClockValue [
	^ self primUTCMicrosecondsClock // 1000
]

{ #category : 'clocks' }
Time class >> millisecondsSince: clockValue [
	^ self millisecondClockValue - clockValue
]

{ #category : 'clocks' }
Time class >> milliseconds: laterValue since: earlierValue [
	^ laterValue - earlierValue
]

{ #category : 'clocks' }
Time class >> totalSeconds [
	"Seconds since the start of 1901, in UTC."
	^ self primUTCMicrosecondsClock // 1000000
]

{ #category : 'clocks' }
Time class >> primUTCSecondsClock [
	^ self totalSeconds
]

{ #category : 'timing' }
Time class >> nanosecondsToRun: aBlock [
	| start |
	start := self monotonicNanoseconds.
	aBlock value.
	^ self monotonicNanoseconds - start
]

{ #category : 'timing' }
Time class >> microsecondsToRun: aBlock [
	^ (self nanosecondsToRun: aBlock) // 1000
]

{ #category : 'timing' }
Time class >> millisecondsToRun: aBlock [
	^ (self nanosecondsToRun: aBlock) // 1000000
]

{ #category : 'instance creation' }
Time class >> now [
	^ DateAndTime now asTime
]

{ #category : 'instance creation' }
Time class >> nowUTC [
	^ DateAndTime now asUTC asTime
]

{ #category : 'instance creation' }
Time class >> current [
	^ self now
]

{ #category : 'instance creation' }
Time class >> dateAndTimeNow [
	| now |
	now := DateAndTime now.
	^ { now asDate. now asTime }
]

{ #category : 'instance creation' }
Time class >> midnight [
	^ self fromSeconds: 0
]

{ #category : 'instance creation' }
Time class >> noon [
	^ self fromSeconds: 43200
]

{ #category : 'instance creation' }
Time class >> fromSeconds: count [
	^ self seconds: count nanoSeconds: 0
]

{ #category : 'instance creation' }
Time class >> seconds: count [
	^ self fromSeconds: count
]

{ #category : 'instance creation' }
Time class >> seconds: count nanoSeconds: nanoCount [
	"What lies outside one day wraps around."
	^ self basicNew setNanoSeconds: (count * 1000000000 + nanoCount) rounded
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute [
	^ self hour: hour minute: minute second: 0
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second [
	^ self hour: hour minute: minute second: second nanoSecond: 0
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second nanoSecond: nanoCount [
	^ self seconds: hour * 60 + minute * 60 + second nanoSeconds: nanoCount
]

{ #category : 'instance creation' }
Time class >> fromString: aString [
	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
Time class >> readFrom: aStream [
	^ [ (ChronologyParser on: aStream) nextTime ] on: DateError do: [ :error | TimeError signal: error messageText ]
]

{ #category : 'initialization' }
Time >> initialize [
	seconds := nanos := 0
]

{ #category : 'accessing' }
Time >> hour [
	^ seconds // 3600
]

{ #category : 'accessing' }
Time >> hours [
	^ self hour
]

{ #category : 'accessing' }
Time >> hour24 [
	^ self hour
]

{ #category : 'accessing' }
Time >> hour12 [
	^ self hour + 11 \\ 12 + 1
]

{ #category : 'accessing' }
Time >> minute [
	^ seconds // 60 \\ 60
]

{ #category : 'accessing' }
Time >> minutes [
	^ self minute
]

{ #category : 'accessing' }
Time >> second [
	^ seconds \\ 60
]

{ #category : 'accessing' }
Time >> seconds [
	^ self second
]

{ #category : 'accessing' }
Time >> nanoSecond [
	^ nanos
]

{ #category : 'accessing' }
Time >> meridianAbbreviation [
	^ self hour < 12 ifTrue: [ 'AM' ] ifFalse: [ 'PM' ]
]

{ #category : 'accessing' }
Time >> ticks [
	^ { 0. seconds. nanos }
]

{ #category : 'accessing' }
Time >> nanoSeconds [
	^ nanos
]

{ #category : 'accessing' }
Time >> duration [
	^ Duration zero
]

{ #category : 'arithmetic' }
Time >> addSeconds: count [
	^ Time seconds: seconds + count nanoSeconds: nanos
]

{ #category : 'arithmetic' }
Time >> addTime: aTimeOrDuration [
	^ self addSeconds: aTimeOrDuration asDuration totalSeconds
]

{ #category : 'arithmetic' }
Time >> subtractTime: aTimeOrDuration [
	^ self addSeconds: aTimeOrDuration asDuration totalSeconds negated
]

{ #category : 'comparing' }
Time >> < aTime [
	^ self asNanoSeconds < aTime asNanoSeconds
]

{ #category : 'comparing' }
Time >> = anObject [
	^ (anObject isKindOf: Time) and: [ self asNanoSeconds = anObject asNanoSeconds ]
]

{ #category : 'comparing' }
Time >> hash [
	^ self asNanoSeconds hash
]

{ #category : 'converting' }
Time >> asTime [
	^ self
]

{ #category : 'converting' }
Time >> asSeconds [
	^ seconds
]

{ #category : 'converting' }
Time >> asMilliSeconds [
	^ self asNanoSeconds // 1000000
]

{ #category : 'converting' }
Time >> asNanoSeconds [
	^ seconds * 1000000000 + nanos
]

{ #category : 'converting' }
Time >> asDuration [
	^ Duration nanoSeconds: self asNanoSeconds
]

{ #category : 'converting' }
Time >> asDate [
	^ Date today
]

{ #category : 'converting' }
Time >> asDateAndTime [
	^ DateAndTime date: Date today time: self
]

{ #category : 'converting' }
Time >> asWeek [
	^ self asDateAndTime asWeek
]

{ #category : 'converting' }
Time >> asMonth [
	^ self asDateAndTime asMonth
]

{ #category : 'converting' }
Time >> asYear [
	^ self asDateAndTime asYear
]

{ #category : 'converting' }
Time >> to: anEnd [
	^ self asDateAndTime to: anEnd
]

{ #category : 'printing' }
Time >> printOn: aStream [
	self print24: false showSeconds: self second > 0 | (nanos > 0) on: aStream
]

{ #category : 'printing' }
Time >> print24 [
	"As HH:MM:SS."
	^ self hhmm: ':' ss: true
]

{ #category : 'printing' }
Time >> hhmm24 [
	^ self hhmm: '' ss: false
]

{ #category : 'printing' }
Time >> printMinutes [
	^ String streamContents: [ :stream | self print24: false showSeconds: false on: stream ]
]

{ #category : 'printing' }
Time >> print24: use24Hours on: aStream [
	self print24: use24Hours showSeconds: true on: aStream
]

{ #category : 'printing' }
Time >> print24: use24Hours showSeconds: showSeconds on: aStream [
	aStream nextPutAll: (use24Hours ifTrue: [ self hour printStringPadded: 2 ] ifFalse: [ self hour12 printString ]).
	aStream nextPut: $:; nextPutAll: (self minute printStringPadded: 2).
	showSeconds ifTrue: [
		aStream nextPut: $:; nextPutAll: (self second printStringPadded: 2).
		self asDuration printSubsecondsOn: aStream ].
	use24Hours ifFalse: [ aStream space; nextPutAll: self meridianAbbreviation asLowercase ]
]

{ #category : 'printing' }
Time >> storeOn: aStream [
	aStream print: self printString; nextPutAll: ' asTime'
]

{ #category : 'printing' }
Time >> intervalString [
	^ self asDuration humanReadablePrintString
]

{ #category : 'private' }
Time >> hhmm: separator ss: showSeconds [
	| text |
	text := (self hour printStringPadded: 2) , separator , (self minute printStringPadded: 2).
	^ showSeconds ifTrue: [ text , separator , (self second printStringPadded: 2) ] ifFalse: [ text ]
]

{ #category : 'private' }
Time >> setNanoSeconds: count [
	seconds := count // 1000000000 \\ 86400.
	nanos := count \\ 1000000000
]

{ #category : 'instance creation' }
Time class >> nowLocal [
	^ self now
]

{ #category : 'instance creation' }
Time class >> dateAndTimeFromSeconds: count [
	"A Date and a Time, for a count of seconds on the local clock since the start of 1901."
	^ { Date fromDays: count // 86400. self fromSeconds: count }
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second nano: digits [
	"The digits are those after the point."
	^ self hour: hour minute: minute second: digits / (10 raisedTo: digits printString size) + second
]

{ #category : 'clocks' }
Time class >> microsecondsSince: clockValue [
	^ self microsecondClockValue - clockValue
]

{ #category : 'clocks' }
Time class >> primUTCMillisecondsClock [
	^ self millisecondClockValue
]

{ #category : 'clocks' }
Time class >> primMillisecondClock [
	^ self millisecondClockValue
]

{ #category : 'initialization' }
Time >> seconds: count [
	self seconds: count nanoSeconds: 0
]

{ #category : 'initialization' }
Time >> seconds: count nanoSeconds: nanoCount [
	(count >= 0 and: [ count < 86400 and: [ nanoCount between: 0 and: 999999999 ] ]) ifFalse: [
		^ TimeError signal: count printString , ' seconds and ' , nanoCount printString , ' nanoseconds are no time of day' ].
	self setNanoSeconds: (count * 1000000000 + nanoCount) rounded
]

{ #category : 'initialization' }
Time >> ticks: ticks [
	self seconds: ticks second nanoSeconds: ticks third
]
