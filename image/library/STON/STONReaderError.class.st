"
Text is not STON or JSON.
"
Class {
	#name : 'STONReaderError',
	#superclass : 'Error',
	#instVars : [
		'streamPosition'
	],
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'signalling' }
STONReaderError class >> signal: aString streamPosition: anInteger [
	^ self new streamPosition: anInteger; signal: aString
]

{ #category : 'accessing' }
STONReaderError >> streamPosition [
	^ streamPosition
]

{ #category : 'accessing' }
STONReaderError >> streamPosition: anInteger [
	streamPosition := anInteger
]
