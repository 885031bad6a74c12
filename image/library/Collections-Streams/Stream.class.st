"
A source or a sink of objects, one after another. A source supplies next and atEnd, a sink nextPut:.
"
Class {
	#name : 'Stream',
	#superclass : 'Object',
	#category : 'Collections-Streams',
	#package : 'Collections-Streams'
}

{ #category : 'reading' }
Stream >> next [
	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> atEnd [
	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> contents [
	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> next: count [
	"An OrderedCollection of the next count objects, or of as many as are left."
	| result |
	result := OrderedCollection new.
	[ result size >= count or: [ self atEnd ] ] whileFalse: [ result addLast: self next ].
	^ result
]

{ #category : 'reading' }
Stream >> nextMatchFor: anObject [
	^ self next = anObject
]

{ #category : 'reading' }
Stream >> upToEnd [
	| result |
	result := OrderedCollection new.
	self do: [ :each | result addLast: each ].
	^ result
]

{ #category : 'reading' }
Stream >> do: aBlock [
	[ self atEnd ] whileFalse: [ aBlock value: self next ]
]

{ #category : 'reading' }
Stream >> basicNext [
	^ self next
]

{ #category : 'writing' }
Stream >> nextPut: anObject [
	^ self subclassResponsibility
]

{ #category : 'writing' }
Stream >> nextPutAll: aCollection [
	aCollection do: [ :each | self nextPut: each ].
	^ aCollection
]

{ #category : 'writing' }
Stream >> next: count put: anObject [
	count timesRepeat: [ self nextPut: anObject ].
	^ anObject
]

{ #category : 'writing' }
Stream >> next: count putAll: aSequence [
	^ self next: count putAll: aSequence startingAt: 1
]

{ #category : 'writing' }
Stream >> next: count putAll: aSequence startingAt: start [
	aSequence from: start to: start + count - 1 do: [ :each | self nextPut: each ].
	^ aSequence
]

{ #category : 'writing' }
Stream >> << anObject [
	anObject putOn: self
]

{ #category : 'writing' }
Stream >> print: anObject [
	anObject printOn: self
]

{ #category : 'writing' }
Stream >> store: anObject [
	anObject storeOn: self
]

{ #category : 'writing' }
Stream >> basicNextPut: anObject [
	^ self nextPut: anObject
]

{ #category : 'writing characters' }
Stream >> cr [
	self nextPut: Character cr
]

{ #category : 'writing characters' }
Stream >> lf [
	self nextPut: Character lf
]

{ #category : 'writing characters' }
Stream >> crlf [
	self nextPut: (Character value: 13); lf
]

{ #category : 'writing characters' }
Stream >> crtab [
	self cr; tab
]

{ #category : 'writing characters' }
Stream >> crtab: count [
	self cr; tab: count
]

{ #category : 'writing characters' }
Stream >> space [
	self nextPut: Character space
]

{ #category : 'writing characters' }
Stream >> space: count [
	self next: count put: Character space
]

{ #category : 'writing characters' }
Stream >> tab [
	self nextPut: Character tab
]

{ #category : 'writing characters' }
Stream >> tab: count [
	self next: count put: Character tab
]

{ #category : 'testing' }
Stream >> isStream [
	^ true
]

{ #category : 'testing' }
Stream >> isBinary [
	^ false
]

{ #category : 'testing' }
Stream >> closed [
	^ false
]

{ #category : 'closing' }
Stream >> close [
	"A stream in memory holds nothing to release."
]

{ #category : 'closing' }
Stream >> flush [
	"A stream in memory holds nothing back."
]

{ #category : 'converting' }
Stream >> readStream [
	^ self
]

{ #category : 'accessing' }
Stream >> localName [
	"For messages about where a text came from."
	^ 'a stream'
]

{ #category : 'accessing' }
Stream >> binary [
	"A stream's elements are those of what it is on, so there is nothing to switch."
]
