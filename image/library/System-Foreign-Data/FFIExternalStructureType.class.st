"
The type of a structure or a union. With no star it is passed and answered by value.
"
Class {
	#name : 'FFIExternalStructureType',
	#superclass : 'FFIAggregateType',
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIExternalStructureType >> externalTypeSize [
	^ objectClass structureSize
]

{ #category : 'accessing' }
FFIExternalStructureType >> externalTypeAlignment [
	^ objectClass structureAlignment
]

{ #category : 'accessing' }
FFIExternalStructureType >> description [
	self isPointer ifTrue: [ ^ super description ].
	^ Array streamContents: [ :stream |
		stream nextPut: self typeSize.
		self scalarsAt: 0 do: [ :offset :code | stream nextPut: offset; nextPut: code ] ]
]

{ #category : 'accessing' }
FFIExternalStructureType >> scalarsAt: offset do: aBlock [
	self isPointer ifTrue: [ super scalarsAt: offset do: aBlock ] ifFalse: [ objectClass structureLayout scalarsAt: offset do: aBlock ]
]

{ #category : 'converting' }
FFIExternalStructureType >> bytesOf: value [
	^ ((value isKindOf: FFIStructure) and: [ value isNull not and: [ value class structureSize >= self typeSize ] ])
		ifTrue: [ value getHandle bytesAt: 1 count: self typeSize ]
]

{ #category : 'converting' }
FFIExternalStructureType >> rawOf: value [
	^ (self bytesOf: value) ifNil: [ false ]
]

{ #category : 'converting' }
FFIExternalStructureType >> valueOf: raw [
	^ objectClass fromHandle: raw
]
