"
A fixed number of floats, each rounded to single precision.
"
Class {
	#name : 'Float32Array',
	#superclass : 'ArrayedCollection',
	#type : 'words',
	#category : 'Collections-Native',
	#package : 'Collections-Native'
}

{ #category : 'accessing' }
Float32Array >> at: index [
	^ Float fromIEEE32Bit: (self basicAt: index)
]

{ #category : 'accessing' }
Float32Array >> at: index put: aNumber [
	self basicAt: index put: aNumber asFloat asIEEE32BitWord.
	^ aNumber
]

{ #category : 'accessing' }
Float32Array >> replaceFrom: start to: stop with: source startingAt: sourceStart [
	self convertFrom: start to: stop with: source startingAt: sourceStart
]
