#!/usr/bin/env weft
"A command-line tool: the most frequent words of some files, or of standard input.
	weft examples/words.st -n 5 README.md
As one executable:
	weft build --exe -o words --main ""$(cat examples/words.st)"""

Class { #name : 'WordCount', #superclass : 'Object', #instVars : [ 'limit', 'paths', 'words' ] }

WordCount >> initialize [
	limit := 10.
	paths := OrderedCollection new.
	words := Bag new
]

WordCount >> run: arguments [
	self readOptions: arguments readStream.
	paths ifEmpty: [ self count: Stdio stdin ].
	paths do: [ :path |
		[ path asFileReference readStreamDo: [ :stream | self count: stream ] ]
			on: FileException
			do: [ :error | self fail: error messageText code: 1 ] ].
	self report
]

WordCount >> readOptions: arguments [
	[ arguments atEnd ] whileFalse: [
		| next |
		next := arguments next.
		next = '-n'
			ifTrue: [ limit := self numberIn: arguments next ]
			ifFalse: [ (next beginsWith: '-') ifTrue: [ self usage ] ifFalse: [ paths add: next ] ] ]
]

WordCount >> numberIn: text [
	^ (text notNil and: [ text isAllDigits ]) ifTrue: [ text asNumber ] ifFalse: [ self usage ]
]

WordCount >> count: stream [
	[ stream atEnd ] whileFalse: [
		words addAll: ((stream nextLine asLowercase splitOn: [ :each | each isLetter not ]) reject: #isEmpty) ]
]

WordCount >> report [
	| ranked |
	ranked := words asSet sorted: [ :word | words occurrencesOf: word ] descending , #yourself ascending.
	(ranked first: (limit min: ranked size)) do: [ :word |
		(((words occurrencesOf: word) printString padLeftTo: 7) , ' ' , word) displayNl ]
]

WordCount >> usage [
	self fail: 'usage: words [-n COUNT] [FILE...]' code: 2
]

WordCount >> fail: message code: code [
	Stdio stderr nextPutAll: message; lf.
	Smalltalk exit: code
]

WordCount new run: Smalltalk arguments
