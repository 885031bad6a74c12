"
Dates, names and the copying of bodies, under the names that programs for Zinc use. Now holds the last second for which a date was asked, and its text.
"
Class {
	#name : 'ZnUtils',
	#superclass : 'Object',
	#classVars : [
		'Now'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'dates' }
ZnUtils class >> httpDate [
	| second now |
	second := Time primUTCMicrosecondsClock // 1000000.
	now := Now.
	(now notNil and: [ now key = second ]) ifFalse: [ Now := now := second -> (self httpDate: DateAndTime now) ].
	^ now value
]

{ #category : 'dates' }
ZnUtils class >> httpDate: aTime [
	| time two |
	time := aTime asDateAndTime asUTC.
	two := [ :number | number printPaddedWith: $0 to: 2 ].
	^ '{1}, {2} {3} {4} {5}:{6}:{7} GMT' format: {
		#( 'Sun' 'Mon' 'Tue' 'Wed' 'Thu' 'Fri' 'Sat' ) at: time dayOfWeek.
		two value: time dayOfMonth. self months at: time monthIndex. time year.
		two value: time hour. two value: time minute. two value: time second }
]

{ #category : 'dates' }
ZnUtils class >> parseHttpDate: aString [
	"Any of the three forms of RFC 9110, in all of which the day comes before the year."
	| words clock month numbers year |
	words := aString substrings: ' ,-'.
	^ [
		clock := ((words detect: [ :each | each includes: $: ]) substrings: ':') collect: [ :each | each asInteger ].
		month := self months indexOf: (words detect: [ :each | self months includes: each ]).
		numbers := words select: [ :each | each size <= 4 and: [ each isAllDigits ] ] thenCollect: [ :each | each asInteger ].
		year := numbers second.
		year < 100 ifTrue: [ year := year + (year < 70 ifTrue: [ 2000 ] ifFalse: [ 1900 ]) ].
		DateAndTime year: year month: month day: numbers first hour: clock first minute: clock second second: clock third offset: Duration zero ]
		on: Error
		do: [ ZnParseError signal: 'Not a date of HTTP: ' , aString printString ]
]

{ #category : 'text' }
ZnUtils class >> capitalizeString: aString [
	<primitive: 'httpNormalizeName'>
	^ self capitalizeString: aString asString utf8Encoded
]

{ #category : 'text' }
ZnUtils class >> isCapitalizedString: aString [
	^ (self capitalizeString: aString) = aString
]

{ #category : 'text' }
ZnUtils class >> trimString: aString [
	^ aString trimBoth
]

{ #category : 'text' }
ZnUtils class >> encodeBase64: aString [
	^ aString asByteArray base64Encoded
]

{ #category : 'text' }
ZnUtils class >> decodeBase64: aString [
	^ aString base64Decoded asString
]

{ #category : 'text' }
ZnUtils class >> basicAuthorizationOf: username password: password [
	^ 'Basic ' , (username , ':' , (password ifNil: [ '' ])) utf8Encoded base64Encoded
]

{ #category : 'text' }
ZnUtils class >> defaultJSONReader [
	^ Smalltalk at: #NeoJSONObject ifAbsent: [ STONJSON ]
]

{ #category : 'text' }
ZnUtils class >> defaultJSONWriter [
	^ Smalltalk at: #NeoJSONWriter ifAbsent: [ STONJSON ]
]

{ #category : 'streams' }
ZnUtils class >> streamingBufferSize [
	^ 65536
]

{ #category : 'streams' }
ZnUtils class >> nextPutAll: elements on: aStream [
	(elements size > self streamingBufferSize and: [ ZnCurrentOptions at: #signalProgress ])
		ifTrue: [ self streamFrom: elements readStream to: aStream size: elements size ]
		ifFalse: [ aStream nextPutAll: elements ]
]

{ #category : 'streams' }
ZnUtils class >> streamFrom: in to: out [
	self piecesOf: in total: nil do: [ :piece | out nextPutAll: piece ]
]

{ #category : 'streams' }
ZnUtils class >> streamFrom: in to: out size: count [
	self piecesOf: (ZnLimitedReadStream on: in exactly: count) total: count do: [ :piece | out nextPutAll: piece ]
]

{ #category : 'streams' }
ZnUtils class >> readUpToEnd: aStream limit: limitOrNil [
	^ self readUpToEnd: aStream limit: limitOrNil total: nil
]

{ #category : 'streams' }
ZnUtils class >> readUpToEnd: aStream limit: limitOrNil total: totalOrNil [
	| first out |
	self piecesOf: aStream total: totalOrNil do: [ :piece |
		first
			ifNil: [ first := piece ]
			ifNotNil: [ (out ifNil: [ out := (WriteStream on: first species new) nextPutAll: first; yourself ]) nextPutAll: piece ].
		ZnEntityTooLarge check: (out ifNil: [ first size ] ifNotNil: [ out position ]) limit: limitOrNil ].
	^ out ifNil: [ first ifNil: [ aStream isBinary ifTrue: [ #[ ] ] ifFalse: [ '' ] ] ] ifNotNil: [ out contents ]
]

{ #category : 'streams' }
ZnUtils class >> signalProgress: amount total: totalOrNil [
	(ZnCurrentOptions at: #signalProgress) ifTrue: [ HTTPProgress signalAmount: amount total: totalOrNil ]
]

{ #category : 'private' }
ZnUtils class >> months [
	^ #( 'Jan' 'Feb' 'Mar' 'Apr' 'May' 'Jun' 'Jul' 'Aug' 'Sep' 'Oct' 'Nov' 'Dec' )
]

{ #category : 'private' }
ZnUtils class >> piecesOf: aStream total: totalOrNil do: aBlock [
	| amount piece |
	amount := 0.
	[ aStream atEnd ] whileFalse: [
		piece := (aStream isKindOf: ZnBodyReadStream)
			ifTrue: [ aStream nextAvailable: self streamingBufferSize ]
			ifFalse: [ aStream next: self streamingBufferSize ].
		aBlock value: piece.
		self signalProgress: (amount := amount + piece size) total: totalOrNil ]
]
