"
I am an integer above SmallInteger maxVal.
"
Class {
	#name : 'LargePositiveInteger',
	#superclass : 'LargeInteger',
	#type : 'bytes',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'arithmetic' }
LargePositiveInteger >> abs [
	^ self
]

{ #category : 'arithmetic' }
LargePositiveInteger >> sign [
	^ 1
]

{ #category : 'testing' }
LargePositiveInteger >> negative [
	^ false
]

{ #category : 'testing' }
LargePositiveInteger >> positive [
	^ true
]
