"
A structure or an array of fixed size. In memory it lies in place, and what is read is a view of that place.
"
Class {
	#name : 'FFIAggregateType',
	#superclass : 'FFIExternalReferenceType',
	#package : 'System-Foreign-Data'
}

{ #category : 'memory' }
FFIAggregateType >> handle: aHandle at: index [
	self isPointer ifTrue: [ ^ super handle: aHandle at: index ].
	^ objectClass fromHandle: (aHandle referenceStructAt: index length: self typeSize)
]

{ #category : 'memory' }
FFIAggregateType >> handle: aHandle at: index put: value [
	self isPointer ifTrue: [ ^ super handle: aHandle at: index put: value ].
	aHandle bytesAt: index put: ((self bytesOf: value) ifNil: [
		^ FFICallError signal: 'A ' , self printString , ' is needed, and not ' , value printString ]).
	^ value
]

{ #category : 'converting' }
FFIAggregateType >> asTypeOfUntyped [
	^ self pointerArity: 1
]

{ #category : 'converting' }
FFIAggregateType >> bytesOf: value [
	"Nil if the value is not of my type."
	^ self subclassResponsibility
]
