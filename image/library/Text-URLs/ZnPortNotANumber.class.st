"
What follows the host of a URL is not a number.
"
Class {
	#name : 'ZnPortNotANumber',
	#superclass : 'Error',
	#instVars : [
		'port'
	],
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'instance creation' }
ZnPortNotANumber class >> port: aString [
	^ self new port: aString
]

{ #category : 'accessing' }
ZnPortNotANumber >> port [
	^ port
]

{ #category : 'accessing' }
ZnPortNotANumber >> port: aString [
	port := aString.
	self messageText: 'Not a port: ' , aString asString
]
