"
I am one year of the Gregorian calendar. My class knows the rule for leap years.
"
Class {
	#name : 'Year',
	#superclass : 'Timespan',
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
Year class >> starting: aDateAndTime duration: ignored [
	| instant |
	instant := aDateAndTime asDateAndTime.
	^ super starting: (instant - (instant dayOfYear - 1) days) midnight duration: instant daysInYear days
]

{ #category : 'instance creation' }
Year class >> year: year [
	^ self starting: (DateAndTime year: year)
]

{ #category : 'inquiries' }
Year class >> currentYear [
	^ self current
]

{ #category : 'inquiries' }
Year class >> isLeapYear: year [
	^ year \\ (year \\ 100 = 0 ifTrue: [ 400 ] ifFalse: [ 4 ]) = 0
]

{ #category : 'inquiries' }
Year class >> leapYear: year [
	"The number of leap days: 1 or 0."
	^ (self isLeapYear: year) ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'inquiries' }
Year class >> daysInYear: year [
	^ 365 + (self leapYear: year)
]

{ #category : 'inquiries' }
Year class >> firstDayNumberOf: year [
	"The Julian day number of its 1 January."
	| past |
	past := year - 1.
	^ past * 365 + (past // 4) - (past // 100) + (past // 400) + 1721426
]

{ #category : 'inquiries' }
Year class >> currentYearNumber [
	^ Date today year
]

{ #category : 'arithmetic' }
Year >> previous [
	^ self - 1 day
]

{ #category : 'printing' }
Year >> printOn: aStream [
	aStream nextPutAll: 'a Year ('; print: self year; nextPut: $)
]

{ #category : 'accessing' }
Year >> daysInMonth: month [
	^ Month daysInMonth: month forYear: self year
]

{ #category : 'testing' }
Year >> isOfCalendar [
	^ true
]

{ #category : 'accessing' }
Year >> firstThursday [
	^ (self asDate addDays: 7) previous: #Thursday
]
