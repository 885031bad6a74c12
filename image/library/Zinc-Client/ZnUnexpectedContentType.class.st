"
A client that enforces the type that it accepts got another.
"
Class {
	#name : 'ZnUnexpectedContentType',
	#superclass : 'Error',
	#instVars : [
		'expectedContentType',
		'actualContentType'
	],
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'accessing' }
ZnUnexpectedContentType >> expectedContentType [
	^ expectedContentType
]

{ #category : 'accessing' }
ZnUnexpectedContentType >> expectedContentType: aMimeType [
	expectedContentType := aMimeType
]

{ #category : 'accessing' }
ZnUnexpectedContentType >> actualContentType [
	^ actualContentType
]

{ #category : 'accessing' }
ZnUnexpectedContentType >> actualContentType: aMimeType [
	actualContentType := aMimeType
]
