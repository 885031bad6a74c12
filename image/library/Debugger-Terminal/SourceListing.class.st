"
The source around an activation, with what it is evaluating marked. The lines are the file's while that still agrees with the method, and otherwise the method's own.
"
Class {
	#name : 'SourceListing',
	#superclass : 'Object',
	#instVars : [ 'context', 'operation', 'reader', 'lines', 'firstLine' ],
	#package : 'Debugger-Terminal'
}

{ #category : 'instance creation' }
SourceListing class >> of: aContext paintedBy: aLineReader [
	^ self new setContext: aContext reader: aLineReader
]

{ #category : 'initialization' }
SourceListing >> setContext: aContext reader: aLineReader [
	| method |
	context := aContext.
	operation := context shownOperation.
	reader := aLineReader.
	method := context method.
	firstLine := method firstLine.
	lines := method placedSourceCode lines.
	self fileLines ifNotNil: [ :found | lines := found. firstLine := 1 ]
]

{ #category : 'printing' }
SourceListing >> printOn: aStream around: distance [
	(self line - distance max: firstLine) to: (self line + distance min: firstLine + lines size - 1) do: [ :number |
		| line |
		line := lines at: number - firstLine + 1.
		aStream nextPutAll: (reader paint: (number printString padLeftTo: 5) with: '2'); nextPutAll: '  '; nextPutAll: line trimRight; lf.
		number = self line ifTrue: [ self markOn: aStream under: line ] ]
]

{ #category : 'private' }
SourceListing >> line [
	^ context compiledCode lineAt: operation
]

{ #category : 'private' }
SourceListing >> markOn: aStream under: line [
	| before width |
	before := line first: ((context compiledCode columnAt: operation) - 1 min: line size).
	width := ((context compiledCode sourceRangeAt: operation) size min: line trimRight size - before size) max: 1.
	aStream next: 7 put: Character space.
	before do: [ :each | aStream nextPut: (each == Character tab ifTrue: [ each ] ifFalse: [ Character space ]) ].
	aStream nextPutAll: (reader paint: (String new: width withAll: $^) with: '1;32'); lf
]

{ #category : 'private' }
SourceListing >> fileLines [
	| file found own |
	(context isInLibrary or: [ context sourceFile beginsWith: '<' ]) ifTrue: [ ^ nil ].
	file := context sourceFile asFileReference.
	found := [ file isFile ifTrue: [ file contents lines ] ] on: Error do: [ nil ].
	own := lines at: self line - firstLine + 1 ifAbsent: [ ^ found ].
	^ (found notNil and: [ self is: own partOf: (found at: self line ifAbsent: [ ^ nil ]) ]) ifTrue: [ found ]
]

{ #category : 'private' }
SourceListing >> is: own partOf: line [
	"The syntax of the file format is blank in a method's source."
	own withIndexDo: [ :each :index | (each isSeparator or: [ each == (line at: index ifAbsent: [ nil ]) ]) ifFalse: [ ^ false ] ].
	^ true
]
