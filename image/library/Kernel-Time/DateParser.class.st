"
I read a date that follows a pattern such as 'dd.mm.yyyy'. A d, m or y stands for a number of any length, and a run of them for so many digits. Any other character, or one after a backslash, stands for itself.

A year of one or two digits is from 2000 on, and nothing may follow the date. When I am lenient such a year is from 1969 to 2068, a number may be short, and I leave what follows.
"
Class {
	#name : 'DateParser',
	#superclass : 'Object',
	#instVars : [ 'stream', 'pattern', 'isLenient', 'fields' ],
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
DateParser class >> readingFrom: stringOrStream pattern: aString [
	^ self new initializeReadingFrom: stringOrStream pattern: aString
]

{ #category : 'initialization' }
DateParser >> initializeReadingFrom: stringOrStream pattern: aString [
	stream := stringOrStream isString ifTrue: [ stringOrStream readStream ] ifFalse: [ stringOrStream ].
	pattern := aString.
	isLenient := false
]

{ #category : 'initialization' }
DateParser >> beLenient [
	isLenient := true
]

{ #category : 'parsing' }
DateParser >> parse [
	| letters |
	fields := Dictionary new.
	letters := pattern readStream.
	[ letters atEnd ] whileFalse: [ self match: letters next before: letters ].
	(isLenient or: [ stream atEnd ]) ifFalse: [ ^ self expected: 'nothing after the date' ].
	fields size = 3 ifFalse: [ ^ self expected: 'a pattern with a day, a month and a year' ].
	^ Date year: self year month: (fields at: $m) asInteger day: (fields at: $d) asInteger
]

{ #category : 'parsing' }
DateParser >> parseIfError: aBlock [
	^ [ self parse ] on: DateError do: [ :error | error return: aBlock value ]
]

{ #category : 'private' }
DateParser >> match: letter before: letters [
	| width |
	(letter == $\ and: [ letters atEnd not ]) ifTrue: [ ^ self expect: letters next ].
	('dmy' includes: letter) ifFalse: [ ^ self expect: letter ].
	width := 1.
	[ letters peekFor: letter ] whileTrue: [ width := width + 1 ].
	fields at: letter put: (width = 1
		ifTrue: [ self nextDigitsFrom: 1 to: 9 ]
		ifFalse: [ self nextDigitsFrom: (isLenient ifTrue: [ 1 ] ifFalse: [ width ]) to: width ])
]

{ #category : 'private' }
DateParser >> nextDigitsFrom: least to: most [
	| digits |
	digits := ''.
	[ digits size < most and: [ stream atEnd not and: [ stream peek between: $0 and: $9 ] ] ]
		whileTrue: [ digits := digits copyWith: stream next ].
	^ digits size < least
		ifTrue: [ self expected: (least = 1 ifTrue: [ 'a number' ] ifFalse: [ least printString , ' digits' ]) ]
		ifFalse: [ digits ]
]

{ #category : 'private' }
DateParser >> year [
	| digits |
	digits := fields at: $y.
	digits size > 2 ifTrue: [ ^ digits asInteger ].
	^ digits asInteger + ((isLenient and: [ digits asInteger >= 69 ]) ifTrue: [ 1900 ] ifFalse: [ 2000 ])
]

{ #category : 'private' }
DateParser >> expect: aCharacter [
	(stream peekFor: aCharacter) ifFalse: [ self expected: aCharacter printString ]
]

{ #category : 'private' }
DateParser >> expected: aString [
	^ DateError signal: 'cannot read the date or time: expected ' , aString
]
