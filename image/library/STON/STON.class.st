"
Smalltalk Object Notation: a superset of JSON for any graph of objects, with sharing and cycles.
A class takes charge of its form with stonOn: and, on its class side, fromSton:.
"
Class {
	#name : 'STON',
	#superclass : 'Object',
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'reading' }
STON class >> reader [
	^ STONReader new
]

{ #category : 'reading' }
STON class >> fromString: aString [
	^ self fromStream: aString readStream
]

{ #category : 'reading' }
STON class >> fromStream: aStream [
	^ (self reader on: aStream) next
]

{ #category : 'reading' }
STON class >> fromStringWithComments: aString [
	^ self fromStreamWithComments: aString readStream
]

{ #category : 'reading' }
STON class >> fromStreamWithComments: aStream [
	^ (self reader on: aStream) allowComments: true; next
]

{ #category : 'writing' }
STON class >> writer [
	^ STONWriter new
]

{ #category : 'writing' }
STON class >> jsonWriter [
	^ STONWriter new jsonMode: true; referencePolicy: #error
]

{ #category : 'writing' }
STON class >> toString: anObject [
	^ String streamContents: [ :out | self put: anObject onStream: out ]
]

{ #category : 'writing' }
STON class >> toStringPretty: anObject [
	^ String streamContents: [ :out | self put: anObject onStreamPretty: out ]
]

{ #category : 'writing' }
STON class >> toJsonString: anObject [
	^ STONJSON toString: anObject
]

{ #category : 'writing' }
STON class >> toJsonStringPretty: anObject [
	^ STONJSON toStringPretty: anObject
]

{ #category : 'writing' }
STON class >> put: anObject onStream: aStream [
	(self writer on: aStream) nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject onStreamPretty: aStream [
	(self writer on: aStream) prettyPrint: true; nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject asJsonOnStream: aStream [
	STONJSON put: anObject onStream: aStream
]

{ #category : 'writing' }
STON class >> put: anObject asJsonOnStreamPretty: aStream [
	STONJSON put: anObject onStreamPretty: aStream
]

{ #category : 'classes' }
STON class >> listClass [
	^ Array
]

{ #category : 'classes' }
STON class >> mapClass [
	^ Dictionary
]

{ #category : 'accessing' }
STON class >> associationClass [
	^ Association
]

{ #category : 'accessing' }
STON class >> classNameKey [
	^ #className
]
