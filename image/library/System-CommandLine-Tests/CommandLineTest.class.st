"
Options, and the sequences for terminals.
"
Class {
	#name : 'CommandLineTest',
	#superclass : 'TestCase',
	#category : 'System-CommandLine-Tests',
	#package : 'System-CommandLine-Tests'
}

{ #category : 'tests' }
CommandLineTest >> testOptions [
	| line |
	line := CommandLineArguments withArguments: #( 'serve' '--port=80=1' '--quiet' '-o' 'out.txt' '-x' ).
	self assert: (#( port quiet o x qui ) collect: [ :each | line hasOption: each ]) equals: #( true true true true false ).
	self assert: (#( port quiet o x ) collect: [ :each | line optionAt: each ifAbsent: [ nil ] ]) equals: #( '80=1' nil 'out.txt' nil ).
	self assert: line copySubcommand arguments first equals: '--port=80=1'.
	self should: [ line optionAt: #quiet ] raise: Error
]

{ #category : 'tests' }
CommandLineTest >> testSequences [
	| text |
	text := String streamContents: [ :out | (VTermOutputDriver on: out) bold; red: 'no'; normal; up: 2; left: 0; << 3 ].
	self assert: (text copyReplaceAll: Character escape asString with: '^') equals: '^[1m^[31mno^[39m^[0m^[2A3'
]
