"
Where the fields of a structure lie.

Enclosing has the structures that this process is laying out.
"
Class {
	#name : 'FFIStructureLayout',
	#superclass : 'Object',
	#instVars : [ 'fields', 'offsets', 'byteSize', 'alignment' ],
	#classVars : [ 'Enclosing' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'class initialization' }
FFIStructureLayout class >> initialize [
	Enclosing := DynamicVariable new
]

{ #category : 'instance creation' }
FFIStructureLayout class >> of: aClass [
	| outer |
	outer := Enclosing value ifNil: [ #() ].
	(outer includes: aClass) ifTrue: [ ^ FFICallError signal: aClass name , ' contains itself' ].
	^ Enclosing value: (outer copyWith: aClass) during: [ self new layOut: aClass ]
]

{ #category : 'accessing' }
FFIStructureLayout >> fieldNames [
	^ fields fieldNames
]

{ #category : 'accessing' }
FFIStructureLayout >> indexOf: aName [
	^ (offsets at: aName) + 1
]

{ #category : 'accessing' }
FFIStructureLayout >> byteSize [
	^ byteSize
]

{ #category : 'accessing' }
FFIStructureLayout >> alignment [
	^ alignment
]

{ #category : 'accessing' }
FFIStructureLayout >> shown: aName in: aHandle [
	| type |
	type := fields typeFor: aName.
	^ type isPointer
		ifTrue: [ aHandle pointerAt: (self indexOf: aName) ]
		ifFalse: [ type handle: aHandle at: (self indexOf: aName) ]
]

{ #category : 'enumerating' }
FFIStructureLayout >> scalarsAt: offset do: aBlock [
	fields fieldsAndTypesDo: [ :name :type | type scalarsAt: offset + (offsets at: name) do: aBlock ]
]

{ #category : 'private' }
FFIStructureLayout >> layOut: aClass [
	fields := aClass fieldSpec.
	offsets := Dictionary new.
	byteSize := 0.
	alignment := 1.
	fields fieldsAndTypesDo: [ :name :type |
		byteSize := byteSize max: (offsets at: name put: (aClass offsetOfField: type after: byteSize)) + type typeSize.
		alignment := alignment max: (aClass alignmentOfField: type) ].
	byteSize := byteSize roundUpTo: alignment
]
