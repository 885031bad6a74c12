"
A collection does not hold what was asked of it.
"
Class {
	#name : 'NotFound',
	#superclass : 'Error',
	#instVars : [
		'object',
		'collection'
	],
	#category : 'Collections-Support',
	#package : 'Collections-Support'
}

{ #category : 'signalling' }
NotFound class >> signalFor: anObject [
	^ self signalFor: anObject in: nil
]

{ #category : 'signalling' }
NotFound class >> signalFor: anObject in: aCollection [
	^ self new object: anObject; collection: aCollection; signal
]

{ #category : 'accessing' }
NotFound >> object [
	^ object
]

{ #category : 'accessing' }
NotFound >> object: anObject [
	object := anObject
]

{ #category : 'accessing' }
NotFound >> collection [
	^ collection
]

{ #category : 'accessing' }
NotFound >> collection: aCollection [
	collection := aCollection
]

{ #category : 'accessing' }
NotFound >> messageText [
	^ messageText ifNil: [ self standardMessageText ]
]

{ #category : 'private' }
NotFound >> standardMessageText [
	^ object printString , ' not found' , (collection ifNil: [ '' ] ifNotNil: [ ' in ' , collection class name ])
]
