"
A line of text for the log.
"
Class {
	#name : 'StringSignal',
	#superclass : 'BeaconSignal',
	#instVars : [
		'message'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'emitting' }
StringSignal class >> emit: aString [
	self new message: aString; emit
]

{ #category : 'accessing' }
StringSignal >> message [
	^ message
]

{ #category : 'accessing' }
StringSignal >> message: aString [
	message := aString
]

{ #category : 'printing' }
StringSignal >> printOneLineContentsOn: aStream [
	aStream nextPutAll: message asString
]
