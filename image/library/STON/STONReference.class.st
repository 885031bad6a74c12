"
Stands for an object that is referred to while it is still being read.
"
Class {
	#name : 'STONReference',
	#superclass : 'Object',
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'testing' }
STONReference >> isStonReference [
	^ true
]
