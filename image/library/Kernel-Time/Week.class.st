"
I am seven days that begin on a Sunday, or on the day that was given to startDay:.
"
Class {
	#name : 'Week',
	#superclass : 'Timespan',
	#classVars : [ 'StartDay' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
Week class >> starting: aDateAndTime duration: ignored [
	| midnight |
	midnight := aDateAndTime asDateAndTime midnight.
	^ super starting: (midnight - (midnight dayOfWeek - (self indexOfDay: self startDay) \\ 7) days) midnight duration: 1 week
]

{ #category : 'instance creation' }
Week class >> year: year week: index [
	"As in ISO 8601: it begins on a Monday, and the first holds 4 January."
	| day |
	day := DateAndTime year: year day: index * 7 - 3.
	^ self basicNew setStart: (day - (day dayOfWeek - 2 \\ 7) days) midnight duration: 1 week
]

{ #category : 'instance creation' }
Week class >> week: index [
	^ self year: Date today year week: index
]

{ #category : 'accessing' }
Week class >> dayNames [
	^ #( #Sunday #Monday #Tuesday #Wednesday #Thursday #Friday #Saturday )
]

{ #category : 'accessing' }
Week class >> nameOfDay: index [
	^ self dayNames at: index
]

{ #category : 'accessing' }
Week class >> indexOfDay: dayName [
	^ self dayNames indexOf: dayName
]

{ #category : 'accessing' }
Week class >> startDay [
	^ StartDay ifNil: [ #Sunday ]
]

{ #category : 'accessing' }
Week class >> startDay: dayName [
	(self indexOfDay: dayName) = 0 ifTrue: [ ^ DateError signal: dayName printString , ' is not a day of the week' ].
	StartDay := dayName asSymbol
]

{ #category : 'accessing' }
Week >> index [
	"My number among the weeks of the month in which I start."
	^ start dayOfMonth + 5 // 7 + 1
]

{ #category : 'printing' }
Week >> printOn: aStream [
	aStream nextPutAll: 'a Week starting: '; print: start
]

{ #category : 'arithmetic' }
Week >> next [
	^ self class basicNew setStart: self limit duration: duration
]

{ #category : 'arithmetic' }
Week >> previous [
	^ self class basicNew setStart: (start - duration) midnight duration: duration
]

{ #category : 'testing' }
Week >> isOfCalendar [
	^ true
]
