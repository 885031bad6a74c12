"
A ZnMultiValueDictionary is full. Resuming adds the key all the same.
"
Class {
	#name : 'ZnTooManyDictionaryEntries',
	#superclass : 'Error',
	#instVars : [
		'limit'
	],
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'instance creation' }
ZnTooManyDictionaryEntries class >> limit: anInteger [
	^ self new limit: anInteger
]

{ #category : 'accessing' }
ZnTooManyDictionaryEntries >> limit [
	^ limit
]

{ #category : 'accessing' }
ZnTooManyDictionaryEntries >> limit: anInteger [
	limit := anInteger.
	self messageText: 'There are more than ' , anInteger printString , ' keys'
]

{ #category : 'testing' }
ZnTooManyDictionaryEntries >> isResumable [
	^ true
]
