"
Dates that follow a pattern.
"
Class {
	#name : 'DateParserTest',
	#superclass : 'TestCase',
	#package : 'Kernel-Time-Tests'
}

{ #category : 'tests' }
DateParserTest >> testPatterns [
	#('7/3/2021' 'd/m/y' '20210307' 'yyyymmdd' 'day 07 of 3, 21' '\da\y dd of m, yy') pairsDo: [ :text :pattern |
		self assert: (DateParser readingFrom: text pattern: pattern) parse equals: (Date year: 2021 month: 3 day: 7) ]
]

{ #category : 'tests' }
DateParserTest >> testWhatDoesNotFitIsRefused [
	#('7-03-2021' '07-03-21' '07-03-2021 ' '30-02-2021' '07/03/2021' '') do: [ :text |
		self assert: ((DateParser readingFrom: text pattern: 'dd-mm-yyyy') parseIfError: [ #refused ]) equals: #refused ]
]

{ #category : 'tests' }
DateParserTest >> testDateIsLenient [
	| stream |
	stream := '7-3-75 and more' readStream.
	self assert: (Date readFrom: stream pattern: 'dd-mm-yy') equals: (Date year: 1975 month: 3 day: 7).
	self assert: stream upToEnd equals: ' and more'
]
