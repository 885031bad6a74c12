"
The expressions parsed lately, so that matchesRegex: in a loop parses once. Each entry is stored whole,
so processes need no lock.
"
Class {
	#name : 'RxCache',
	#superclass : 'Object',
	#classVars : [
		'Entries'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'accessing' }
RxCache class >> matcherFor: aString [
	| entries index entry |
	entries := Entries ifNil: [ Entries := Array new: 61 ].
	index := aString hash \\ entries size + 1.
	entry := entries at: index.
	(entry notNil and: [ entry key = aString ]) ifFalse: [
		entry := entries at: index put: aString copy -> (RxMatcher forString: aString) ].
	^ entry value copy
]
