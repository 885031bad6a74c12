"
A body, as sent or after decompression, has more bytes than the option maximumEntitySize allows.
"
Class {
	#name : 'ZnEntityTooLarge',
	#superclass : 'Error',
	#instVars : [
		'limit'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'signaling' }
ZnEntityTooLarge class >> check: size limit: limitOrNil [
	(limitOrNil notNil and: [ size > limitOrNil ]) ifTrue: [
		self new limit: limitOrNil; signal: 'The body has more than ' , limitOrNil printString , ' bytes' ]
]

{ #category : 'accessing' }
ZnEntityTooLarge >> limit [
	^ limit
]

{ #category : 'accessing' }
ZnEntityTooLarge >> limit: anInteger [
	limit := anInteger
]
