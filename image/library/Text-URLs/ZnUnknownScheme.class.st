"
A URL has a scheme that its user cannot handle.
"
Class {
	#name : 'ZnUnknownScheme',
	#superclass : 'Error',
	#instVars : [
		'scheme'
	],
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'instance creation' }
ZnUnknownScheme class >> scheme: aSymbol [
	^ self new scheme: aSymbol
]

{ #category : 'accessing' }
ZnUnknownScheme >> scheme [
	^ scheme
]

{ #category : 'accessing' }
ZnUnknownScheme >> scheme: aSymbol [
	scheme := aSymbol.
	self messageText: 'Unknown scheme: ' , aSymbol asString
]
