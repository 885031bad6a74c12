"
The three standard streams of the program, as UTF-8 text.
"
Class {
	#name : 'Stdio',
	#superclass : 'Object',
	#classVars : [
		'In',
		'Out',
		'Err'
	],
	#category : 'System-Stdio',
	#package : 'System-Stdio'
}

{ #category : 'accessing' }
Stdio class >> stdin [
	^ In ifNil: [ In := StandardInput new ]
]

{ #category : 'accessing' }
Stdio class >> stdout [
	^ Out ifNil: [ Out := StdioStream handle: 1 ]
]

{ #category : 'accessing' }
Stdio class >> stderr [
	^ Err ifNil: [ Err := StdioStream handle: 2 ]
]

{ #category : 'flushing' }
Stdio class >> flushAll [
	"Writes out what standard output and every open file hold back."
	| result |
	result := Channel flushAll.
	result isInteger ifTrue: [ (FileException for: 'buffered output' code: result) signal ]
]
