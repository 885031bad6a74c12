"
The layout of a class that has instances. My subclasses also name the shapes of instances, for #layout: in a class definition.
"
Class {
	#name : 'ObjectLayout',
	#superclass : 'AbstractLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
ObjectLayout class >> elementKind [
	^ ClassDefinitionError signal: 'Classes cannot be defined with ' , self name
]

{ #category : 'accessing' }
ObjectLayout class >> forElementKind: aSymbol [
	^ { FixedLayout. VariableLayout. WeakLayout. EphemeronLayout. ByteLayout. WordLayout. ImmediateLayout }
		detect: [ :each | each elementKind == aSymbol ]
		ifNone: [ EmptyLayout ]
]

{ #category : 'accessing' }
ObjectLayout >> format [
	^ host format
]

{ #category : 'slots' }
ObjectLayout >> initializeInstance: anObject [
	self allSlotsDo: [ :each | each initialize: anObject ]
]
