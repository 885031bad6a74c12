"
I test NumberParser.
"
Class {
	#name : 'NumberReadingTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'tests' }
NumberReadingTest >> testLiteralForms [
	#( '12' 12 '-16r1F' -31 '2r1.1' 1.5 '1e3' 1000 '2.5e-3' 0.0025 '1.0e+2' 100.0 '3.14s2' 3.14s2
	   '123456789012345678901234567890' 123456789012345678901234567890 ) pairsDo: [ :text :number |
		self assert: (Number readFrom: text) equals: number.
		self assert: (Number readFrom: text) class equals: number class ]
]

{ #category : 'tests' }
NumberReadingTest >> testLeavesWhatFollows [
	#( '.' '.e' 'e' 'e-x' 'seconds' ' 5' ) do: [ :rest |
		| stream |
		stream := ('12' , rest) readStream.
		self assert: (Number readFrom: stream) equals: 12.
		self assert: stream upToEnd equals: rest ]
]

{ #category : 'tests' }
NumberReadingTest >> testRoundsCorrectly [
	self assert: (Number readFrom: '9007199254740993.0') equals: 9007199254740992.
	self assert: (Number readFrom: '9007199254740993.00000000000000000001') equals: 9007199254740994.
	self assert: (Number readFrom: '1.0e99999999999999999999') equals: Float infinity.
	self assert: (Number readFrom: '1.0e-99999999999999999999') equals: 0
]

{ #category : 'tests' }
NumberReadingTest >> testFailure [
	#( '' '-' 'x1' '16r' ) do: [ :text |
		self should: [ Number readFrom: text ] raise: Error.
		self assert: (Number readFrom: text ifFail: [ #none ]) equals: #none ].
	self deny: (NumberParser isNumber: '12x').
	self assert: (Number squeezeNumberOutOfString: 'about -2.5 m') equals: -2.5
]

{ #category : 'tests' }
NumberReadingTest >> testAsNumberAgreesWithTheParser [
	#( '0' '-0' '-0.0' '007' '12.' '1.e5' '1.5e' '1.5e3' '1.5E-3' '1.5e+3' '1.5d3' '1.5s1' '1e3' '1e-3' '1.2.3' '1_0'
	   '1152921504606846976' '9.9e999' '4.9e-324' '2r1.1' ) do: [ :text |
		self assert: text asNumber printString equals: (Number readFrom: text) printString ].
	#( '+1' '.5' '-.5' '--1' 'inf' 'nan' ) do: [ :text | self should: [ text asNumber ] raise: Error ]
]
