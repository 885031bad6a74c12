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
	^ self matcherFor: aString ignoreCase: false
]

{ #category : 'accessing' }
RxCache class >> matcherFor: aString ignoreCase: aBoolean [
	| entries index entry |
	entries := Entries ifNil: [ Entries := Array new: 122 ].
	index := aString hash \\ 61 * 2 + aBoolean asBit + 1.
	entry := entries at: index.
	(entry notNil and: [ entry key = aString ]) ifFalse: [
		entry := entries at: index put: aString copy -> (RxParser new parse: aString ignoreCase: aBoolean) ].
	^ entry value copy
]
