"
I am the abstract superclass of the integers that do not fit in a SmallInteger.
My bytes are the magnitude, least significant first; the class gives the sign.
An instance that was filled in by hand must be sent normalize before it is used.
"
Class {
	#name : 'LargeInteger',
	#superclass : 'Integer',
	#type : 'bytes',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'testing' }
LargeInteger class >> isAbstract [
	^ self == LargeInteger
]

{ #category : 'instance creation' }
LargeInteger class >> new: byteCount [
	^ self basicNew: byteCount
]

{ #category : 'accessing' }
LargeInteger >> bytesCount [
	^ self basicSize
]

{ #category : 'accessing' }
LargeInteger >> byteAt: index [
	^ index > self basicSize ifTrue: [ 0 ] ifFalse: [ self basicAt: index ]
]

{ #category : 'accessing' }
LargeInteger >> byteAt: index put: aByte [
	^ self basicAt: index put: aByte
]

{ #category : 'accessing' }
LargeInteger >> digitAt: index put: aByte [
	^ self byteAt: index put: aByte
]

{ #category : 'accessing' }
LargeInteger >> replaceFrom: start to: stop with: anInteger startingAt: sourceStart [
	start to: stop do: [ :index | self byteAt: index put: (anInteger byteAt: index - start + sourceStart) ]
]

{ #category : 'testing' }
LargeInteger >> isLarge [
	^ true
]

{ #category : 'testing' }
LargeInteger >> even [
	^ (self byteAt: 1) even
]

{ #category : 'testing' }
LargeInteger >> odd [
	^ (self byteAt: 1) odd
]

{ #category : 'truncation and round off' }
LargeInteger >> normalize [
	"The same value without leading zero bytes, as a SmallInteger if it fits."
	^ self + 0
]
