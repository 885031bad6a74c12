"
Compressed data stands for more bytes than its reader allows.
"
Class {
	#name : 'InflateLimitExceeded',
	#superclass : 'InflateError',
	#instVars : [
		'limit'
	],
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'instance creation' }
InflateLimitExceeded class >> limit: anInteger [
	^ self new limit: anInteger
]

{ #category : 'accessing' }
InflateLimitExceeded >> limit [
	^ limit
]

{ #category : 'accessing' }
InflateLimitExceeded >> limit: anInteger [
	limit := anInteger.
	self messageText: 'The data inflates to more than ' , anInteger printString , ' bytes'
]
