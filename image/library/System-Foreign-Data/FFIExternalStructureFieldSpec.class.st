"
The layout of a structure: the type and the offset of each field, in order.

Enclosing has the structures that this process is laying out.
"
Class {
	#name : 'FFIExternalStructureFieldSpec',
	#superclass : 'Object',
	#instVars : [ 'fields', 'offsets', 'byteSize', 'alignment' ],
	#classVars : [ 'Enclosing' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'class initialization' }
FFIExternalStructureFieldSpec class >> initialize [
	Enclosing := DynamicVariable new
]

{ #category : 'instance creation' }
FFIExternalStructureFieldSpec class >> of: aClass [
	| outer |
	outer := Enclosing value ifNil: [ #() ].
	(outer includes: aClass) ifTrue: [ ^ FFICallError signal: aClass name , ' contains itself' ].
	^ Enclosing value: (outer copyWith: aClass) during: [ self new layOut: aClass ]
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> fieldNames [
	^ fields keys
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> types [
	^ fields values
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> typeFor: aName [
	^ fields at: aName
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> indexOf: aName [
	^ (offsets at: aName) + 1
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> byteSize [
	^ byteSize
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> alignment [
	^ alignment
]

{ #category : 'accessing' }
FFIExternalStructureFieldSpec >> shown: aName in: aHandle [
	| type |
	type := self typeFor: aName.
	^ type isPointer ifTrue: [ aHandle pointerAt: (self indexOf: aName) ] ifFalse: [ type handle: aHandle at: (self indexOf: aName) ]
]

{ #category : 'enumerating' }
FFIExternalStructureFieldSpec >> fieldsAndTypesDo: aBlock [
	fields keysAndValuesDo: aBlock
]

{ #category : 'enumerating' }
FFIExternalStructureFieldSpec >> scalarsAt: offset do: aBlock [
	fields keysAndValuesDo: [ :name :type | type scalarsAt: offset + (offsets at: name) do: aBlock ]
]

{ #category : 'private' }
FFIExternalStructureFieldSpec >> layOut: aClass [
	| resolver |
	fields := OrderedDictionary new.
	offsets := Dictionary new.
	byteSize := 0.
	alignment := 1.
	resolver := FFIResolver new requestor: aClass.
	FFIFunctionParser new parseFields: aClass fields do: [ :name :declaration :dimensions |
		self add: name of: aClass type: (dimensions reversed
			inject: (declaration resolveUsing: resolver)
			into: [ :element :size | resolver resolveType: (FFIArray ofType: element size: (resolver dimension: size)) ]) ].
	byteSize := byteSize roundUpTo: alignment
]

{ #category : 'private' }
FFIExternalStructureFieldSpec >> add: aName of: aClass type: aType [
	| offset |
	(fields includesKey: aName) ifTrue: [ ^ FFICallError signal: aClass name , ' has two fields named ' , aName ].
	offset := aClass offsetOfField: aType after: byteSize.
	fields at: aName put: aType.
	offsets at: aName put: offset.
	byteSize := byteSize max: offset + aType typeSize.
	alignment := alignment max: (aClass alignmentOfField: aType)
]
