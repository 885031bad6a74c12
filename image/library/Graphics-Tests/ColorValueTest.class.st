"
Colours as values.
"
Class {
	#name : 'ColorValueTest',
	#superclass : 'TestCase',
	#category : 'Graphics-Tests',
	#package : 'Graphics-Tests'
}

{ #category : 'tests' }
ColorValueTest >> testTextRoundTrips [
	{ Color red. Color transparent. Color r: 0.1 g: 0.2 b: 0.3 alpha: 0.4 } do: [ :each |
		self assert: (Color fromHexString: each asHexString) equals: each.
		self assert: (Smalltalk compiler evaluate: each storeString) equals: each ].
	self assert: (Color fromString: '#f00') printString equals: 'Color red'.
	self assert: (Color fromString: 'blue') asHexString equals: '0000FF'.
	self assert: (Color fromString: '#LIGHTGRAY') equals: Color lightGray.
	self should: [ Color fromString: '12345' ] raise: Error
]

{ #category : 'tests' }
ColorValueTest >> testMixing [
	self assert: (Color white mixed: 0.5 with: Color black) equals: Color gray.
	self assert: Color red negated equals: Color cyan.
	self assert: Color gray darker luminance < Color gray lighter luminance
]
