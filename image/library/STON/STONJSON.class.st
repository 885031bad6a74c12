"
JSON, read into Dictionaries and Arrays and written from them.
"
Class {
	#name : 'STONJSON',
	#superclass : 'STON',
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'writing' }
STONJSON class >> writer [
	^ self jsonWriter
]

{ #category : 'reading' }
STONJSON class >> reader [
	^ super reader refuseClasses
]
