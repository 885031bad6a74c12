"
I am the abstract superclass of values that lie along a line: numbers, characters, dates and times.
A subclass defines <, = and hash, and inherits the other comparisons.
"
Class {
	#name : 'Magnitude',
	#superclass : 'Object',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'testing' }
Magnitude class >> isAbstract [
	^ self == Magnitude
]

{ #category : 'comparing' }
Magnitude >> < aMagnitude [
	^ self subclassResponsibility
]

{ #category : 'comparing' }
Magnitude >> = aMagnitude [
	^ self subclassResponsibility
]

{ #category : 'comparing' }
Magnitude >> hash [
	^ self subclassResponsibility
]

{ #category : 'comparing' }
Magnitude >> > aMagnitude [
	^ aMagnitude < self
]

{ #category : 'comparing' }
Magnitude >> <= aMagnitude [
	^ (self > aMagnitude) not
]

{ #category : 'comparing' }
Magnitude >> >= aMagnitude [
	^ (self < aMagnitude) not
]

{ #category : 'comparing' }
Magnitude >> between: low and: high [
	"Both ends count as inside."
	^ self >= low and: [ self <= high ]
]

{ #category : 'comparing' }
Magnitude >> max: aMagnitude [
	^ self > aMagnitude ifTrue: [ self ] ifFalse: [ aMagnitude ]
]

{ #category : 'comparing' }
Magnitude >> min: aMagnitude [
	^ self < aMagnitude ifTrue: [ self ] ifFalse: [ aMagnitude ]
]

{ #category : 'comparing' }
Magnitude >> min: ceiling max: floor [
	^ (self min: ceiling) max: floor
]

{ #category : 'comparing' }
Magnitude >> clampBetween: low and: high [
	^ self min: high max: low
]

{ #category : 'comparing' }
Magnitude >> beBetween: oneEnd and: otherEnd [
	"Like clampBetween:and:, but the ends may come in either order."
	^ self clampBetween: (oneEnd min: otherEnd) and: (oneEnd max: otherEnd)
]

{ #category : 'comparing' }
Magnitude >> compareWith: aMagnitude ifLesser: lesserBlock ifEqual: equalBlock ifGreater: greaterBlock [
	self = aMagnitude ifTrue: [ ^ equalBlock value ].
	^ (self < aMagnitude ifTrue: [ lesserBlock ] ifFalse: [ greaterBlock ]) value
]

{ #category : 'comparing' }
Magnitude >> threeWayCompareTo: aMagnitude [
	"Answer -1, 0 or 1 as I am below, equal to or above the argument."
	self < aMagnitude ifTrue: [ ^ -1 ].
	^ self = aMagnitude ifTrue: [ 0 ] ifFalse: [ 1 ]
]
