"
I am a signed length of time, exact to the nanosecond, as in 5 seconds or 2 hours + 30 minutes.
My seconds and nanos never have opposite signs.
"
Class {
	#name : 'Duration',
	#superclass : 'Magnitude',
	#instVars : [ 'seconds', 'nanos' ],
	#pools : [ 'ChronologyConstants' ],
	#category : 'Kernel-Time',
	#package : 'Kernel-Time'
}

{ #category : 'instance creation' }
Duration class >> nanoSeconds: count [
	^ self basicNew setNanoSeconds: count rounded
]

{ #category : 'instance creation' }
Duration class >> microSeconds: count [
	^ self nanoSeconds: count * 1000
]

{ #category : 'instance creation' }
Duration class >> milliSeconds: count [
	^ self nanoSeconds: count * 1000000
]

{ #category : 'instance creation' }
Duration class >> seconds: count [
	^ self seconds: count nanoSeconds: 0
]

{ #category : 'instance creation' }
Duration class >> seconds: count nanoSeconds: nanoCount [
	^ self nanoSeconds: count asExactFraction * 1000000000 + nanoCount
]

{ #category : 'instance creation' }
Duration class >> minutes: count [
	^ self seconds: count * 60
]

{ #category : 'instance creation' }
Duration class >> hours: count [
	^ self seconds: count * 3600
]

{ #category : 'instance creation' }
Duration class >> days: count [
	^ self seconds: count * 86400
]

{ #category : 'instance creation' }
Duration class >> weeks: count [
	^ self days: count * 7
]

{ #category : 'instance creation' }
Duration class >> years: count [
	"Of 365 days each."
	^ self days: count * 365
]

{ #category : 'instance creation' }
Duration class >> days: dayCount seconds: secondCount [
	^ self seconds: dayCount * 86400 + secondCount
]

{ #category : 'instance creation' }
Duration class >> days: d hours: h minutes: m seconds: s [
	^ self days: d hours: h minutes: m seconds: s nanoSeconds: 0
]

{ #category : 'instance creation' }
Duration class >> days: d hours: h minutes: m seconds: s nanoSeconds: n [
	^ self seconds: d * 24 + h * 60 + m * 60 + s nanoSeconds: n
]

{ #category : 'instance creation' }
Duration class >> zero [
	^ self nanoSeconds: 0
]

{ #category : 'instance creation' }
Duration class >> fromString: aString [
	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
Duration class >> readFrom: aStream [
	^ (ChronologyParser on: aStream) nextDuration
]

{ #category : 'instance creation' }
Duration class >> oneDay [
	^ self days: 1
]

{ #category : 'instance creation' }
Duration class >> month: month [
	"The length of that month of this year."
	^ (Month month: month) duration
]

{ #category : 'initialization' }
Duration >> initialize [
	seconds := nanos := 0
]

{ #category : 'accessing' }
Duration >> days [
	^ seconds quo: 86400
]

{ #category : 'accessing' }
Duration >> hours [
	"What is left after the days."
	^ (seconds quo: 3600) rem: 24
]

{ #category : 'accessing' }
Duration >> minutes [
	^ (seconds quo: 60) rem: 60
]

{ #category : 'accessing' }
Duration >> seconds [
	^ seconds rem: 60
]

{ #category : 'accessing' }
Duration >> nanoSeconds [
	^ nanos
]

{ #category : 'accessing' }
Duration >> wholeMilliseconds [
	^ nanos quo: 1000000
]

{ #category : 'accessing' }
Duration >> totalSeconds [
	^ self asNanoSeconds / 1000000000
]

{ #category : 'accessing' }
Duration >> ticks [
	^ { self days. seconds rem: 86400. nanos }
]

{ #category : 'accessing' }
Duration >> wholeMicroseconds [
	^ (nanos quo: 1000) rem: 1000
]

{ #category : 'accessing' }
Duration >> wholeNanoseconds [
	^ nanos rem: 1000
]

{ #category : 'arithmetic' }
Duration >> + operand [
	^ Duration nanoSeconds: self asNanoSeconds + operand asDuration asNanoSeconds
]

{ #category : 'arithmetic' }
Duration >> - operand [
	^ Duration nanoSeconds: self asNanoSeconds - operand asDuration asNanoSeconds
]

{ #category : 'arithmetic' }
Duration >> * aNumber [
	^ Duration nanoSeconds: self asNanoSeconds * aNumber asExactFraction
]

{ #category : 'arithmetic' }
Duration >> / operand [
	"By a number, a Duration; by a Duration, a number."
	operand isNumber ifFalse: [ ^ self asNanoSeconds / operand asDuration asNanoSeconds ].
	^ Duration nanoSeconds: (self asNanoSeconds quo: operand asExactFraction)
]

{ #category : 'arithmetic' }
Duration >> // operand [
	operand isNumber ifFalse: [ ^ self asNanoSeconds // operand asDuration asNanoSeconds ].
	^ Duration nanoSeconds: self asNanoSeconds // operand asExactFraction
]

{ #category : 'arithmetic' }
Duration >> \\ operand [
	operand isNumber ifTrue: [ ^ self - (self // operand * operand) ].
	^ Duration nanoSeconds: self asNanoSeconds \\ operand asDuration asNanoSeconds
]

{ #category : 'arithmetic' }
Duration >> negated [
	^ Duration nanoSeconds: self asNanoSeconds negated
]

{ #category : 'arithmetic' }
Duration >> abs [
	^ Duration nanoSeconds: self asNanoSeconds abs
]

{ #category : 'arithmetic' }
Duration >> roundTo: aDuration [
	^ Duration nanoSeconds: (self asNanoSeconds roundTo: aDuration asNanoSeconds)
]

{ #category : 'arithmetic' }
Duration >> truncateTo: aDuration [
	^ Duration nanoSeconds: (self asNanoSeconds truncateTo: aDuration asNanoSeconds)
]

{ #category : 'comparing' }
Duration >> < aDuration [
	^ self asNanoSeconds < aDuration asNanoSeconds
]

{ #category : 'comparing' }
Duration >> = anObject [
	^ (anObject isKindOf: Duration) and: [ self asNanoSeconds = anObject asNanoSeconds ]
]

{ #category : 'comparing' }
Duration >> hash [
	^ self asNanoSeconds hash
]

{ #category : 'testing' }
Duration >> isZero [
	^ seconds = 0 and: [ nanos = 0 ]
]

{ #category : 'testing' }
Duration >> negative [
	^ seconds < 0 or: [ nanos < 0 ]
]

{ #category : 'testing' }
Duration >> positive [
	^ self negative not
]

{ #category : 'converting' }
Duration >> asDuration [
	^ self
]

{ #category : 'converting' }
Duration >> asNanoSeconds [
	^ seconds * 1000000000 + nanos
]

{ #category : 'converting' }
Duration >> asMicroseconds [
	^ seconds * 1000000 + (nanos quo: 1000)
]

{ #category : 'converting' }
Duration >> asMicroSeconds [
	^ self asMicroseconds
]

{ #category : 'converting' }
Duration >> asMilliSeconds [
	^ seconds * 1000 + (nanos quo: 1000000)
]

{ #category : 'converting' }
Duration >> asMilliseconds [
	^ self asMilliSeconds
]

{ #category : 'converting' }
Duration >> asSeconds [
	"Whole seconds."
	^ seconds
]

{ #category : 'converting' }
Duration >> asMinutes [
	^ self totalSeconds / 60
]

{ #category : 'converting' }
Duration >> asHours [
	^ self totalSeconds / 3600
]

{ #category : 'converting' }
Duration >> asDays [
	^ self totalSeconds / 86400
]

{ #category : 'coercing' }
Duration >> adaptToNumber: aNumber andSend: selector [
	"A number scales me, and otherwise counts as nanoseconds, so that a sum may start from zero."
	^ selector == #* ifTrue: [ self * aNumber ] ifFalse: [ aNumber asDuration perform: selector with: self ]
]

{ #category : 'printing' }
Duration >> printOn: aStream [
	"As days:hours:minutes:seconds."
	self negative ifTrue: [ aStream nextPut: $- ].
	aStream print: self days abs.
	{ self hours. self minutes. self seconds } do: [ :part |
		aStream nextPut: $:; nextPutAll: (part abs printStringPadded: 2) ].
	self printSubsecondsOn: aStream
]

{ #category : 'printing' }
Duration >> printSubsecondsOn: aStream [
	"A point and as many digits as it takes, or nothing at a whole second."
	| digits |
	nanos = 0 ifTrue: [ ^ self ].
	digits := nanos abs printStringPadded: 9.
	aStream nextPut: $.; nextPutAll: (digits first: (digits findLast: [ :each | each ~= $0 ]))
]

{ #category : 'printing' }
Duration >> humanReadablePrintString [
	^ String streamContents: [ :stream | self printHumanReadableOn: stream ]
]

{ #category : 'printing' }
Duration >> printHumanReadableOn: aStream [
	| parts |
	parts := {
		self days -> 'day'. self hours -> 'hour'. self minutes -> 'minute'. self seconds -> 'second'.
		self wholeMilliseconds -> 'millisecond'.
		self wholeMicroseconds -> 'microsecond'.
		self wholeNanoseconds -> 'nanosecond' }
		reject: [ :each | each key = 0 ].
	parts isEmpty ifTrue: [ ^ aStream nextPutAll: '0 seconds' ].
	self negative ifTrue: [ aStream nextPutAll: '- ' ].
	parts
		do: [ :each | aStream print: each key abs; space; nextPutAll: (each value asPluralBasedOn: each key abs) ]
		separatedBy: [ aStream space ]
]

{ #category : 'printing' }
Duration >> storeOn: aStream [
	aStream nextPutAll: '(Duration seconds: '; print: seconds; nextPutAll: ' nanoSeconds: '; print: nanos; nextPut: $)
]

{ #category : 'private' }
Duration >> setNanoSeconds: count [
	seconds := count quo: 1000000000.
	nanos := count rem: 1000000000
]

{ #category : 'initialization' }
Duration >> seconds: count nanoSeconds: nanoCount [
	self setNanoSeconds: (count asExactFraction * 1000000000 + nanoCount) rounded
]
