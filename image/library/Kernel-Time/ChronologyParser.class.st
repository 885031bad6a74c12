"
I read dates, times and durations from a stream, and signal a DateError when the text spells none.
Dates may be written 2012-06-08, 8 June 2012, June 8, 2012 or 6/8/2012; times 14:30:08.5 or 2:30 pm.
"
Class {
	#name : 'ChronologyParser',
	#superclass : 'Object',
	#instVars : [ 'stream' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
ChronologyParser class >> on: stringOrStream [
	^ self new setStream: (stringOrStream isString ifTrue: [ stringOrStream readStream ] ifFalse: [ stringOrStream ])
]

{ #category : 'parsing' }
ChronologyParser >> nextDate [
	^ Date julianDayNumber: self nextDayNumber
]

{ #category : 'parsing' }
ChronologyParser >> nextDateMatching: pattern [
	^ (DateParser readingFrom: stream pattern: pattern) beLenient parse
]

{ #category : 'parsing' }
ChronologyParser >> nextMonth [
	| month |
	month := self month: self nextField.
	^ Month year: (self year: self nextField) month: month
]

{ #category : 'parsing' }
ChronologyParser >> nextTime [
	| hour minute second |
	self skipSpaces.
	hour := self nextPairBelow: 25.
	minute := self hasClockField ifTrue: [ self nextPairBelow: 60 ] ifFalse: [ 0 ].
	second := self hasClockField ifTrue: [ (self nextPairBelow: 61) + self nextSubseconds ] ifFalse: [ 0 ].
	^ Time hour: (self applyMeridianTo: hour) minute: minute second: second
]

{ #category : 'parsing' }
ChronologyParser >> nextDateAndTimeDefaultOffset: aDuration [
	"With no offset in the text and nil for a default, the time is local."
	| reading |
	reading := DateAndTime julianDayNumber: self nextDayNumber offset: Duration zero.
	(stream peekFor: $T) ifFalse: [ self skipSpaces ].
	self atDigit ifTrue: [ reading := reading + self nextTime asDuration ].
	^ (self nextOffset ifNil: [ aDuration ])
		ifNil: [ reading translateToLocal ]
		ifNotNil: [ :offset | reading translateTo: offset ]
]

{ #category : 'parsing' }
ChronologyParser >> nextDuration [
	| negative total |
	self skipSpaces.
	negative := (stream peekFor: $+) not and: [ stream peekFor: $- ].
	total := self number: (self nextDigitsUpTo: 30).
	#( 24 60 60 ) do: [ :factor |
		self expect: $:.
		total := total * factor + (self number: (self nextDigitsUpTo: 2)) ].
	total := total + self nextSubseconds.
	^ Duration seconds: (negative ifTrue: [ total negated ] ifFalse: [ total ])
]

{ #category : 'private' }
ChronologyParser >> setStream: aStream [
	stream := aStream
]

{ #category : 'private' }
ChronologyParser >> nextOffset [
	| sign minutes |
	self skipSpaces.
	(stream peekFor: $Z) ifTrue: [ ^ Duration zero ].
	sign := (stream peekFor: $-) ifTrue: [ -1 ] ifFalse: [ (stream peekFor: $+) ifTrue: [ 1 ] ifFalse: [ ^ nil ] ].
	minutes := (self nextPairBelow: 24) * 60.
	self hasClockField ifTrue: [ minutes := minutes + (self nextPairBelow: 60) ].
	^ Duration seconds: minutes * 60 + ((stream peekFor: $:) ifTrue: [ self nextPairBelow: 60 ] ifFalse: [ 0 ]) * sign
]

{ #category : 'private' }
ChronologyParser >> applyMeridianTo: hour [
	| afternoon |
	self skipSpaces.
	(stream atEnd or: [ ('aApP' includes: stream peek) not ]) ifTrue: [ ^ hour ].
	afternoon := stream next asLowercase = $p.
	(stream peekFor: $m) ifFalse: [ stream peekFor: $M ].
	"An hour past 12 can only be on the 24-hour clock."
	(hour between: 13 and: 23) ifTrue: [ ^ hour ].
	^ hour \\ 12 + (afternoon ifTrue: [ 12 ] ifFalse: [ 0 ])
]

{ #category : 'private' }
ChronologyParser >> hasClockField [
	^ (stream peekFor: $:) or: [ self atDigit ]
]

{ #category : 'private' }
ChronologyParser >> nextSubseconds [
	| digits |
	(stream peekFor: $.) ifFalse: [ ^ 0 ].
	digits := self nextDigitsUpTo: 30.
	^ (self number: digits) / (10 raisedTo: digits size)
]

{ #category : 'private' }
ChronologyParser >> nextPairBelow: limit [
	| value |
	value := self number: (self nextDigitsUpTo: 2).
	^ value < limit ifTrue: [ value ] ifFalse: [ self expected: 'a number below ' , limit printString ]
]

{ #category : 'private' }
ChronologyParser >> nextField [
	"A run of digits or of letters, after any punctuation."
	[ stream atEnd or: [ stream peek isAlphaNumeric ] ] whileFalse: [ stream next ].
	stream atEnd ifTrue: [ ^ self expected: 'a day, a month and a year' ].
	self atDigit ifTrue: [ ^ self nextDigitsUpTo: 30 ].
	^ String streamContents: [ :out |
		[ stream atEnd not and: [ stream peek isLetter ] ] whileTrue: [ out nextPut: stream next ] ]
]

{ #category : 'private' }
ChronologyParser >> nextDigitsUpTo: limit [
	^ String streamContents: [ :out |
		[ out position < limit and: [ self atDigit ] ] whileTrue: [ out nextPut: stream next ] ]
]

{ #category : 'private' }
ChronologyParser >> atDigit [
	^ stream atEnd not and: [ stream peek isDigit ]
]

{ #category : 'private' }
ChronologyParser >> skipSpaces [
	[ stream atEnd not and: [ stream peek isSeparator ] ] whileTrue: [ stream next ]
]

{ #category : 'private' }
ChronologyParser >> number: field [
	^ Integer readFrom: field ifFail: [ self expected: 'a number' ]
]

{ #category : 'private' }
ChronologyParser >> month: field [
	^ field first isDigit ifTrue: [ self number: field ] ifFalse: [ field ]
]

{ #category : 'private' }
ChronologyParser >> year: field [
	"Two digits name a year from 1969 to 2068."
	| year |
	year := self number: field.
	^ field size > 2 ifTrue: [ year ] ifFalse: [ year - 69 \\ 100 + 1969 ]
]

{ #category : 'private' }
ChronologyParser >> expect: aCharacter [
	(stream peekFor: aCharacter) ifFalse: [ self expected: aCharacter printString ]
]

{ #category : 'private' }
ChronologyParser >> expected: aString [
	^ DateError signal: 'cannot read the date or time: expected ' , aString
]

{ #category : 'private' }
ChronologyParser >> nextDayNumber [
	"A Julian day number, which no zone affects."
	| negative first second third |
	self skipSpaces.
	negative := stream peekFor: $-.
	first := self nextField.
	(first size = 8 and: [ first first isDigit ]) ifTrue: [
		^ self dayNumberOfYear: (self number: (first first: 4)) month: (first copyFrom: 5 to: 6) day: (first last: 2) ].
	second := self nextField.
	third := self nextField.
	(first size > 2 and: [ first first isDigit ]) ifTrue: [
		^ self dayNumberOfYear: (self number: first) * (negative ifTrue: [ -1 ] ifFalse: [ 1 ]) month: second day: third ].
	^ second first isLetter
		ifTrue: [ self dayNumberOfYear: (self year: third) month: second day: first ]
		ifFalse: [ self dayNumberOfYear: (self year: third) month: first day: second ]
]

{ #category : 'private' }
ChronologyParser >> dayNumberOfYear: year month: monthField day: dayField [
	^ DateAndTime dayNumberOfYear: year month: (Month indexOfMonth: (self month: monthField)) day: (self number: dayField)
]
