"
The constants that programs, and their extensions of the classes of time, expect to find. SqueakEpoch is the Julian day number of 1 January 1901.
"
Class {
	#name : 'ChronologyConstants',
	#superclass : 'SharedPool',
	#classVars : [ 'DayNames', 'DaysInMonth', 'HoursInDay', 'MicrosecondsInDay', 'MinutesInHour', 'MonthNames', 'NanosInMillisecond', 'NanosInSecond', 'SecondsInDay', 'SecondsInHour', 'SecondsInMinute', 'SqueakEpoch' ],
	#package : 'Kernel-Time'
}

{ #category : 'class initialization' }
ChronologyConstants class >> initialize [
	SecondsInMinute := MinutesInHour := 60.
	HoursInDay := 24.
	SecondsInHour := SecondsInMinute * MinutesInHour.
	SecondsInDay := SecondsInHour * HoursInDay.
	MicrosecondsInDay := SecondsInDay * 1000000.
	NanosInMillisecond := 1000000.
	NanosInSecond := 1000000000.
	SqueakEpoch := DateAndTime epochDayNumber.
	DayNames := Week dayNames.
	MonthNames := Month names.
	DaysInMonth := (1 to: 12) collect: [ :month | Month daysInMonth: month forYear: 1901 ]
]
