"
A C structure. A subclass lists its fields in its class's #fieldsDesc, and #rebuildFieldAccessors writes their accessors.

The accessors find each field through a class variable, which is set when the class is first used.
"
Class {
	#name : 'FFIStructure',
	#superclass : 'ExternalStructure',
	#classInstVars : [ 'fieldSpec', 'structureLayout' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'instance creation' }
FFIStructure class >> new [
	^ (self fromHandle: (ByteArray new: self structureSize)) initialize; yourself
]

{ #category : 'instance creation' }
FFIStructure class >> externalNew [
	"One in C's memory, filled with zeros, to be freed."
	^ (self fromHandle: (ExternalAddress allocate: self structureSize)) initialize; yourself
]

{ #category : 'fields' }
FFIStructure class >> fieldsDesc [
	"As in #(int count; char *name; double point[2];)."
	^ #()
]

{ #category : 'fields' }
FFIStructure class >> fields [
	^ self fieldsDesc
]

{ #category : 'fields' }
FFIStructure class >> fieldSpec [
	^ fieldSpec ifNil: [ fieldSpec := FFIExternalStructureFieldParser new parseFields: self fields structure: self ]
]

{ #category : 'fields' }
FFIStructure class >> compiledSpec [
	^ self structureLayout
]

{ #category : 'fields' }
FFIStructure class >> compileFields [
	"The offsets are set before another process can see that I have a layout."
	| new |
	new := FFIStructureLayout of: self.
	new fieldNames do: [ :name |
		(self bindingOf: (self offsetVariableNameFor: name)) ifNotNil: [ :binding | binding value: (new indexOf: name) ] ].
	^ structureLayout := new
]

{ #category : 'fields' }
FFIStructure class >> rebuildFieldAccessors [
	self reset.
	self fieldSpec fieldNames do: [ :name | self defineField: name ].
	self compileFields
]

{ #category : 'fields' }
FFIStructure class >> reset [
	"Forgets every layout, since others may include mine."
	FFIStructure withAllSubclassesDo: [ :each | each forgetFields ].
	FFICallout flushCache
]

{ #category : 'fields' }
FFIStructure class >> resetAllStructures [
	self reset
]

{ #category : 'fields' }
FFIStructure class >> offsetVariableNameFor: aName [
	^ (self offsetFieldPrefix , aName asUppercase) asSymbol
]

{ #category : 'fields' }
FFIStructure class >> offsetFieldPrefix [
	^ 'OFFSET_'
]

{ #category : 'fields' }
FFIStructure class >> generatedFieldProtocolName [
	^ 'accessing - structure variables'
]

{ #category : 'layout' }
FFIStructure class >> structureSize [
	^ self structureLayout byteSize
]

{ #category : 'layout' }
FFIStructure class >> byteSize [
	^ self structureSize
]

{ #category : 'layout' }
FFIStructure class >> structureAlignment [
	^ self structureLayout alignment
]

{ #category : 'layout' }
FFIStructure class >> alignmentOfField: aType [
	^ aType typeAlignment
]

{ #category : 'layout' }
FFIStructure class >> offsetOfField: aType after: end [
	^ end roundUpTo: (self alignmentOfField: aType)
]

{ #category : 'layout' }
FFIStructure class >> asExternalTypeOn: aResolver [
	^ FFIExternalStructureType objectClass: self
]

{ #category : 'private' }
FFIStructure class >> forgetFields [
	fieldSpec := structureLayout := nil
]

{ #category : 'private' }
FFIStructure class >> defineField: aName [
	| variable access |
	variable := self offsetVariableNameFor: aName.
	(self hasClassVarNamed: variable) ifFalse: [ self addClassVarNamed: variable ].
	access := String lf , String tab , '^ (self class fieldSpec typeFor: ' , aName printString , ') handle: handle at: ' , variable.
	self compile: aName , access classified: self generatedFieldProtocolName.
	self compile: aName , ': anObject' , access , ' put: anObject' classified: self generatedFieldProtocolName
]

{ #category : 'copying' }
FFIStructure >> postCopy [
	"A copy of one in C's memory is another reference to it."
	(handle notNil and: [ handle isExternalAddress not ])
		ifTrue: [ handle := handle bytesAt: 1 count: self class structureSize ]
]

{ #category : 'printing' }
FFIStructure >> printOn: aStream [
	"A pointer is shown as an address, since it may lead anywhere."
	aStream nextPutAll: self class name; nextPut: $(.
	self isNull ifTrue: [ aStream nextPutAll: 'null' ] ifFalse: [
		self class structureLayout fieldNames
			do: [ :name | aStream nextPutAll: name; nextPutAll: ': '; print: (self class structureLayout shown: name in: handle) ]
			separatedBy: [ aStream nextPutAll: ', ' ] ].
	aStream nextPut: $)
]

{ #category : 'instance creation' }
FFIStructure class >> basicNew [
	"However an instance is made, its accessors need their offsets."
	self structureLayout.
	^ super basicNew
]

{ #category : 'layout' }
FFIStructure class >> structureLayout [
	^ structureLayout ifNil: [ self compileFields ]
]
