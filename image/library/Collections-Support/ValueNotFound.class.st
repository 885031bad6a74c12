"
No key of a dictionary has this value.
"
Class {
	#name : 'ValueNotFound',
	#superclass : 'NotFound',
	#category : 'Collections-Support',
	#package : 'Collections-Support'
}

{ #category : 'accessing' }
ValueNotFound >> value [
	^ object
]

{ #category : 'private' }
ValueNotFound >> standardMessageText [
	^ 'value ' , super standardMessageText
]
