"
Writes text to a terminal, with the ANSI sequences for colours, styles and the cursor. A style holds until #normal.
"
Class {
	#name : 'VTermOutputDriver',
	#superclass : 'Stream',
	#instVars : [
		'outStream'
	],
	#category : 'System-CommandLine',
	#package : 'System-CommandLine'
}

{ #category : 'instance creation' }
VTermOutputDriver class >> on: aStream [
	^ self new outStream: aStream; yourself
]

{ #category : 'instance creation' }
VTermOutputDriver class >> stdout [
	^ self on: (ZnNewLineWriterStream on: Stdio stdout)
]

{ #category : 'instance creation' }
VTermOutputDriver class >> stderr [
	^ self on: (ZnNewLineWriterStream on: Stdio stderr)
]

{ #category : 'accessing' }
VTermOutputDriver >> outStream [
	^ outStream
]

{ #category : 'accessing' }
VTermOutputDriver >> outStream: aStream [
	outStream := aStream
]

{ #category : 'accessing' }
VTermOutputDriver >> contents [
	^ outStream contents
]

{ #category : 'writing' }
VTermOutputDriver >> nextPut: aCharacter [
	^ outStream nextPut: aCharacter
]

{ #category : 'writing' }
VTermOutputDriver >> nextPutAll: aString [
	^ outStream nextPutAll: aString
]

{ #category : 'writing' }
VTermOutputDriver >> << anObject [
	self nextPutAll: anObject asString
]

{ #category : 'writing' }
VTermOutputDriver >> flush [
	outStream flush
]

{ #category : 'writing' }
VTermOutputDriver >> close [
	outStream close
]

{ #category : 'writing' }
VTermOutputDriver >> closed [
	^ outStream closed
]

{ #category : 'writing' }
VTermOutputDriver >> escape [
	self nextPut: Character escape
]

{ #category : 'writing' }
VTermOutputDriver >> csiEscape [
	self escape; nextPut: $[
]

{ #category : 'writing' }
VTermOutputDriver >> backspace [
	self nextPut: Character backspace
]

{ #category : 'colors' }
VTermOutputDriver >> black [
	self style: 30
]

{ #category : 'colors' }
VTermOutputDriver >> red [
	self style: 31
]

{ #category : 'colors' }
VTermOutputDriver >> green [
	self style: 32
]

{ #category : 'colors' }
VTermOutputDriver >> yellow [
	self style: 33
]

{ #category : 'colors' }
VTermOutputDriver >> blue [
	self style: 34
]

{ #category : 'colors' }
VTermOutputDriver >> pink [
	self style: 35
]

{ #category : 'colors' }
VTermOutputDriver >> cyan [
	self style: 36
]

{ #category : 'colors' }
VTermOutputDriver >> white [
	self style: 37
]

{ #category : 'colors' }
VTermOutputDriver >> errorColor [
	self red
]

{ #category : 'colors' }
VTermOutputDriver >> black: aString [
	self black; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> red: aString [
	self red; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> green: aString [
	self green; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> yellow: aString [
	self yellow; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> blue: aString [
	self blue; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> pink: aString [
	self pink; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> cyan: aString [
	self cyan; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> white: aString [
	self white; putThenUncolor: aString
]

{ #category : 'colors' }
VTermOutputDriver >> color256: index [
	self control: '38;5;' , index printString , 'm'
]

{ #category : 'colors' }
VTermOutputDriver >> background256: index [
	self control: '48;5;' , index printString , 'm'
]

{ #category : 'colors' }
VTermOutputDriver >> color256: index background: backgroundIndex [
	self color256: index; background256: backgroundIndex
]

{ #category : 'styles' }
VTermOutputDriver >> normal [
	self style: 0
]

{ #category : 'styles' }
VTermOutputDriver >> clear [
	self normal
]

{ #category : 'styles' }
VTermOutputDriver >> reset [
	self normal
]

{ #category : 'styles' }
VTermOutputDriver >> bold [
	self style: 1
]

{ #category : 'styles' }
VTermOutputDriver >> light [
	self bold
]

{ #category : 'styles' }
VTermOutputDriver >> underline [
	self style: 4
]

{ #category : 'styles' }
VTermOutputDriver >> underlineOff [
	self style: 24
]

{ #category : 'styles' }
VTermOutputDriver >> blinking [
	self style: 5
]

{ #category : 'styles' }
VTermOutputDriver >> reverse [
	self style: 7
]

{ #category : 'styles' }
VTermOutputDriver >> invisible [
	self style: 8
]

{ #category : 'cursor' }
VTermOutputDriver >> up [
	self up: 1
]

{ #category : 'cursor' }
VTermOutputDriver >> down [
	self down: 1
]

{ #category : 'cursor' }
VTermOutputDriver >> right [
	self right: 1
]

{ #category : 'cursor' }
VTermOutputDriver >> left [
	self left: 1
]

{ #category : 'cursor' }
VTermOutputDriver >> up: count [
	self move: count by: 'A'
]

{ #category : 'cursor' }
VTermOutputDriver >> down: count [
	self move: count by: 'B'
]

{ #category : 'cursor' }
VTermOutputDriver >> right: count [
	self move: count by: 'C'
]

{ #category : 'cursor' }
VTermOutputDriver >> left: count [
	self move: count by: 'D'
]

{ #category : 'cursor' }
VTermOutputDriver >> startOfLine [
	self control: 'G'
]

{ #category : 'cursor' }
VTermOutputDriver >> home [
	self control: 'H'
]

{ #category : 'cursor' }
VTermOutputDriver >> topLeft [
	self home
]

{ #category : 'cursor' }
VTermOutputDriver >> saveCursor [
	self escape; nextPut: $7
]

{ #category : 'cursor' }
VTermOutputDriver >> restoreCursor [
	self escape; nextPut: $8
]

{ #category : 'cursor' }
VTermOutputDriver >> cursorInvisible [
	self control: '?25l'
]

{ #category : 'cursor' }
VTermOutputDriver >> cursorNormal [
	self control: '?25h'
]

{ #category : 'erasing' }
VTermOutputDriver >> clearToEnd [
	self control: 'K'
]

{ #category : 'erasing' }
VTermOutputDriver >> clearFromBeginning [
	self control: '1K'
]

{ #category : 'erasing' }
VTermOutputDriver >> clearScreen [
	self home; control: '2J'
]

{ #category : 'erasing' }
VTermOutputDriver >> deleteCharacter [
	self control: 'P'
]

{ #category : 'erasing' }
VTermOutputDriver >> deleteLine [
	self control: 'M'
]

{ #category : 'erasing' }
VTermOutputDriver >> insertLine [
	self control: 'L'
]

{ #category : 'private' }
VTermOutputDriver >> control: aString [
	self csiEscape; nextPutAll: aString
]

{ #category : 'private' }
VTermOutputDriver >> style: code [
	self control: code printString , 'm'
]

{ #category : 'private' }
VTermOutputDriver >> move: count by: letter [
	"A terminal takes 0 for 1."
	count > 0 ifTrue: [ self control: count printString , letter ]
]

{ #category : 'private' }
VTermOutputDriver >> putThenUncolor: aString [
	self << aString; style: 39
]
