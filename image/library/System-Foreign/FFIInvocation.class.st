"
One call that is under way. I turn its arguments into what the primitive takes, keep them alive, and hand back what C has written to output parameters.

To the primitive an address is an Integer, so no other Integer may reach it as a pointer. Filled has the addresses that have served as output parameters.
"
Class {
	#name : 'FFIInvocation',
	#superclass : 'Object',
	#instVars : [ 'signature', 'name', 'held', 'afterwards' ],
	#classVars : [ 'Filled', 'FilledLock' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFIInvocation class >> initialize [
	Filled := WeakIdentitySet new.
	FilledLock := Mutex new
]

{ #category : 'instance creation' }
FFIInvocation class >> of: aSignature [
	^ self basicNew setSignature: aSignature
]

{ #category : 'converting' }
FFIInvocation >> argumentOf: value as: aType named: aName [
	name := aName.
	^ aType argumentOf: value in: self
]

{ #category : 'converting' }
FFIInvocation >> pointerTo: value [
	"What is no pointer is answered as false, which the primitive refuses."
	value ifNil: [ ^ nil ].
	(value isString and: [ value isPinnedInMemory not ]) ifTrue: [
		^ signature encoding ifNil: [ value ] ifNotNil: [ :it | value nullTerminatedEncodeWith: it ] ].
	value isNumber ifTrue: [ ^ value = 0 ifFalse: [ false ] ].
	value class isBits ifTrue: [ ^ self pointerInto: value offset: 0 ].
	(value respondsTo: #getHandle) ifFalse: [ ^ false ].
	held := held copyWith: value.
	^ self pointerToHandle: value getHandle
]

{ #category : 'converting' }
FFIInvocation >> pointerToPointer: value [
	"An object of C's is an output parameter, and so is an address that is null or has been one. Anything else is
	taken for an array of pointers."
	((value isKindOf: ExternalAddress) and: [ value isNull or: [ FilledLock critical: [ Filled includes: value ] ] ])
		ifTrue: [ ^ self cellWith: value asInteger then: [ :cell | self fill: value from: cell ] ].
	((value isKindOf: ExternalObject) and: [ value isOutputParameter ]) ifFalse: [ ^ self pointerTo: value ].
	held := held copyWith: value.
	^ (value getHandle isKindOf: ExternalAddress)
		ifTrue: [ self cellWith: value getHandle asInteger then: [ :cell | value getHandle adoptAddress: (cell pointerAt: 1) ] ]
		ifFalse: [ self cellWith: 0 then: [ :cell | value setHandle: (cell pointerAt: 1) ] ]
]

{ #category : 'converting' }
FFIInvocation >> cellWith: anInteger then: aBlock [
	"A word for C to write. aBlock is given it after the call."
	| cell |
	cell := (ByteArray new: 8) unsignedLongLongAt: 1 put: anInteger; yourself.
	afterwards := afterwards copyWith: [ aBlock value: cell ].
	^ cell
]

{ #category : 'finishing' }
FFIInvocation >> finish [
	afterwards do: [ :each | each value ]
]

{ #category : 'private' }
FFIInvocation >> setSignature: aSignature [
	signature := aSignature.
	held := afterwards := #()
]

{ #category : 'private' }
FFIInvocation >> pointerToHandle: aHandle [
	(aHandle isKindOf: FFIExternalStructureReferenceHandle) ifTrue: [
		^ aHandle isExternalAddress
			ifTrue: [ aHandle asExternalAddress asInteger ]
			ifFalse: [ self pointerInto: aHandle whole offset: aHandle offset ] ].
	(aHandle isKindOf: ExternalAddress) ifFalse: [ ^ self pointerTo: aHandle ].
	aHandle isStale ifTrue: [ ^ signature refuse: name , ' is an address from another run' ].
	^ aHandle asInteger
]

{ #category : 'private' }
FFIInvocation >> pointerInto: anArray offset: offset [
	| address |
	address := anArray pinnedAddress ifNil: [ ^ { anArray. offset } ].
	held := held copyWith: anArray.
	^ address + offset
]

{ #category : 'private' }
FFIInvocation >> fill: anAddress from: cell [
	anAddress adoptAddress: (cell pointerAt: 1).
	anAddress isNull ifFalse: [ FilledLock critical: [ Filled add: anAddress ] ]
]
