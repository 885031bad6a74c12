"
The type of an array of fixed size. As in C, a function takes and answers its address.
"
Class {
	#name : 'FFITypeArrayType',
	#superclass : 'FFIAggregateType',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFITypeArrayType >> externalTypeSize [
	^ objectClass type typeSize * objectClass numberOfElements
]

{ #category : 'accessing' }
FFITypeArrayType >> externalTypeAlignment [
	^ objectClass type typeAlignment
]

{ #category : 'accessing' }
FFITypeArrayType >> description [
	^ #pointer
]

{ #category : 'accessing' }
FFITypeArrayType >> scalarsAt: offset do: aBlock [
	self isPointer ifTrue: [ ^ super scalarsAt: offset do: aBlock ].
	0 to: objectClass numberOfElements - 1 do: [ :index |
		objectClass type scalarsAt: offset + (index * objectClass type typeSize) do: aBlock ]
]

{ #category : 'converting' }
FFITypeArrayType >> argumentOf: value in: anInvocation [
	^ anInvocation pointerTo: value
]

{ #category : 'converting' }
FFITypeArrayType >> storableOf: value [
	^ ExternalAddress integerOf: value
]

{ #category : 'converting' }
FFITypeArrayType >> valueOf: raw [
	^ self objectAt: (ExternalAddress fromAddress: raw)
]

{ #category : 'converting' }
FFITypeArrayType >> bytesOf: value [
	"Another collection may be shorter than I am, and zeros follow its elements."
	| array |
	(value isKindOf: FFIExternalArray) ifTrue: [ ^ value getHandle bytesAt: 1 count: self typeSize ].
	(value isCollection and: [ value size <= objectClass numberOfElements ]) ifFalse: [ ^ nil ].
	array := objectClass new.
	(value isString ifTrue: [ value utf8Encoded ] ifFalse: [ value ]) withIndexDo: [ :each :index | array at: index put: each ].
	^ array getHandle
]

{ #category : 'printing' }
FFITypeArrayType >> printOn: aStream [
	aStream print: objectClass type; nextPut: $[; print: objectClass numberOfElements; nextPut: $]; next: pointerArity put: $*
]
