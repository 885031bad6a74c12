"
Two collections that are used side by side differ in size.
"
Class {
	#name : 'SizeMismatch',
	#superclass : 'Error',
	#category : 'Collections-Support',
	#package : 'Collections-Support'
}

{ #category : 'accessing' }
SizeMismatch >> messageText [
	^ messageText ifNil: [ 'Collection sizes do not match' ]
]
