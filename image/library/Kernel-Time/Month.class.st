"
I am one month of one year. My class knows the names and lengths of the months.
"
Class {
	#name : 'Month',
	#superclass : 'Timespan',
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
Month class >> starting: aDateAndTime duration: ignored [
	| instant |
	instant := aDateAndTime asDateAndTime.
	^ super starting: (instant - (instant dayOfMonth - 1) days) midnight duration: instant daysInMonth days
]

{ #category : 'instance creation' }
Month class >> year: year month: month [
	^ self starting: (DateAndTime year: year month: month day: 1)
]

{ #category : 'instance creation' }
Month class >> month: month year: year [
	^ self year: year month: month
]

{ #category : 'instance creation' }
Month class >> month: month [
	^ self year: Date today year month: month
]

{ #category : 'instance creation' }
Month class >> readFrom: aStream [
	^ (ChronologyParser on: aStream) nextMonth
]

{ #category : 'accessing' }
Month class >> names [
	^ #( #January #February #March #April #May #June #July #August #September #October #November #December )
]

{ #category : 'accessing' }
Month class >> nameOfMonth: index [
	^ self names at: index
]

{ #category : 'accessing' }
Month class >> indexOfMonth: month [
	"The month is an index, a name, or the beginning of a name in any case."
	| index |
	index := month isInteger
		ifTrue: [ month ]
		ifFalse: [ self names findFirst: [ :each | each asLowercase beginsWith: month asLowercase ] ].
	^ (index between: 1 and: 12) ifTrue: [ index ] ifFalse: [ DateError signal: month printString , ' is not a month' ]
]

{ #category : 'accessing' }
Month class >> daysInMonth: month forYear: year [
	| index |
	index := self indexOfMonth: month.
	^ (self daysBefore: index + 1 inYear: year) - (self daysBefore: index inYear: year)
]

{ #category : 'accessing' }
Month class >> daysBefore: index inYear: year [
	^ (#( 0 31 59 90 120 151 181 212 243 273 304 334 365 ) at: index) + (index > 2 ifTrue: [ Year leapYear: year ] ifFalse: [ 0 ])
]

{ #category : 'accessing' }
Month >> index [
	^ self monthIndex
]

{ #category : 'accessing' }
Month >> name [
	^ self monthName
]

{ #category : 'arithmetic' }
Month >> previous [
	^ self - 1 day
]

{ #category : 'printing' }
Month >> printOn: aStream [
	aStream nextPutAll: self monthName; space; print: self year
]

{ #category : 'testing' }
Month >> isOfCalendar [
	^ true
]

{ #category : 'instance creation' }
Month class >> january [
	^ self month: 1
]

{ #category : 'instance creation' }
Month class >> february [
	^ self month: 2
]

{ #category : 'instance creation' }
Month class >> march [
	^ self month: 3
]

{ #category : 'instance creation' }
Month class >> april [
	^ self month: 4
]

{ #category : 'instance creation' }
Month class >> may [
	^ self month: 5
]

{ #category : 'instance creation' }
Month class >> june [
	^ self month: 6
]

{ #category : 'instance creation' }
Month class >> july [
	^ self month: 7
]

{ #category : 'instance creation' }
Month class >> august [
	^ self month: 8
]

{ #category : 'instance creation' }
Month class >> september [
	^ self month: 9
]

{ #category : 'instance creation' }
Month class >> october [
	^ self month: 10
]

{ #category : 'instance creation' }
Month class >> november [
	^ self month: 11
]

{ #category : 'instance creation' }
Month class >> december [
	^ self month: 12
]
