"
I test reading literals out of a string.
"
Class {
	#name : 'LiteralReaderTest',
	#superclass : 'TestCase',
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'tests' }
LiteralReaderTest >> testAgreesWithTheCompiler [
	#( '' '1 -2 3.5 16rFF' 'a at:put: #b #''c d'' + <= -' '''it''''s'' $a $) "aside" nil true #false' '(1 (2)) #(3) #[4 5]' ) do: [ :text |
		self assert: text parseLiterals equals: (Smalltalk compiler evaluate: '#(' , text , ')') ]
]

{ #category : 'tests' }
LiteralReaderTest >> testRefusesUnbalancedText [
	#( '(1' '1). 2. #(' '''open' '"open' '$' ) do: [ :text | self should: [ text parseLiterals ] raise: Error ]
]
