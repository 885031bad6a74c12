"
I am an integer below SmallInteger minVal.
"
Class {
	#name : 'LargeNegativeInteger',
	#superclass : 'LargeInteger',
	#type : 'bytes',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'arithmetic' }
LargeNegativeInteger >> abs [
	^ self negated
]

{ #category : 'arithmetic' }
LargeNegativeInteger >> sign [
	^ -1
]

{ #category : 'testing' }
LargeNegativeInteger >> negative [
	^ true
]

{ #category : 'testing' }
LargeNegativeInteger >> positive [
	^ false
]

{ #category : 'printing' }
LargeNegativeInteger >> printStringBase: base [
	^ '-' , (self negated printStringBase: base)
]
