"
A fixed number of floats, at first all zero. Most floats are immediate values, so plain slots hold them with no boxes.
"
Class {
	#name : 'Float64Array',
	#superclass : 'ArrayedCollection',
	#type : 'variable',
	#category : 'Collections-Native',
	#package : 'Collections-Native'
}

{ #category : 'instance creation' }
Float64Array class >> new: size [
	^ (self basicNew: size) atAllPut: 0.0; yourself
]

{ #category : 'accessing' }
Float64Array >> at: index put: aNumber [
	super at: index put: aNumber asFloat.
	^ aNumber
]

{ #category : 'accessing' }
Float64Array >> replaceFrom: start to: stop with: source startingAt: sourceStart [
	self convertFrom: start to: stop with: source startingAt: sourceStart
]
