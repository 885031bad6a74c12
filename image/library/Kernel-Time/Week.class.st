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
	^ super starting: midnight - (midnight dayOfWeek - (self indexOfDay: self startDay) \\ 7) days duration: 1 week
]

{ #category : 'instance creation' }
Week class >> year: year week: index [
	"The first week is the one that holds 4 January."
	^ self starting: (DateAndTime year: year day: index * 7 - 3)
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
	^ self dayNames indexOf: dayName asSymbol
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
	"My number within the year that holds most of my days."
	^ (start + 3 days) dayOfYear + 6 // 7
]

{ #category : 'printing' }
Week >> printOn: aStream [
	aStream nextPutAll: 'a Week starting: '; print: start
]
