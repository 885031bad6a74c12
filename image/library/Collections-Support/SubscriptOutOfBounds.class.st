"
An index lies outside the collection that it was used on.
"
Class {
	#name : 'SubscriptOutOfBounds',
	#superclass : 'Error',
	#instVars : [
		'subscript',
		'lowerBound',
		'upperBound'
	],
	#category : 'Collections-Support',
	#package : 'Collections-Support'
}

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index [
	^ self signalFor: index lowerBound: nil upperBound: nil
]

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index lowerBound: low upperBound: high [
	^ self new subscript: index; lowerBound: low; upperBound: high; signal
]

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index lowerBound: low upperBound: high in: aCollection [
	^ self new subscript: index; lowerBound: low; upperBound: high; signaler: aCollection; signal
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript [
	^ subscript
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript: index [
	subscript := index
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> lowerBound [
	^ lowerBound
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> lowerBound: index [
	lowerBound := index
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> upperBound [
	^ upperBound
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> upperBound: index [
	upperBound := index
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> messageText [
	^ messageText ifNil: [ subscript ifNotNil: [ self standardMessageText ] ]
]

{ #category : 'private' }
SubscriptOutOfBounds >> standardMessageText [
	(lowerBound isNil or: [ upperBound isNil ]) ifTrue: [ ^ subscript printString ].
	^ subscript printString , ' is not between ' , lowerBound printString , ' and ' , upperBound printString
]
