"
What subclasses and fail blocks of NumberParser rely on.
"
Class {
	#name : 'NumberParserHooksTest',
	#superclass : 'TestCase',
	#category : 'Kernel-Numbers-Tests',
	#package : 'Kernel-Numbers-Tests'
}

{ #category : 'tests' }
NumberParserHooksTest >> testASubclassWidensTheSyntax [
	self assert: (#( '+12' '2x3' '2e3' '2x+3' '+16r+F' ) collect: [ :each | LenientNumberParser parse: each onError: [ nil ] ]) equals: #( 12 2000 2 2 nil ).
	self assert: ((LenientNumberParser on: '+F') nextIntegerBase: 16) equals: 15.
	self deny: (NumberParser isNumber: '+12')
]

{ #category : 'tests' }
NumberParserHooksTest >> testASubclassPutsANumberTogether [
	#( '.250' '0.25' '+.500000000000000x2' '50.0' '-.50s' '-0.50s2' '.5s3' '0.500s3' ) pairsDo: [ :text :printed |
		self assert: (LenientNumberParser on: text) nextBareFraction printString equals: printed ]
]

{ #category : 'tests' }
NumberParserHooksTest >> testAFailBlockGetsTheReasonAndThePlace [
	| both |
	both := [ :message :position | { message. position } ].
	self assert: ((NumberParser on: '-x') failBlock: both; nextInteger) equals: #( 'Digit expected' 2 ).
	self assert: ((LenientNumberParser on: '5') failBlock: both; nextBareFraction) equals: #( 'Reading a number failed: expected a point' 1 )
]
