"
The names and types of a structure's fields, in order.
"
Class {
	#name : 'FFIExternalStructureFieldSpec',
	#superclass : 'Object',
	#instVars : [ 'fields' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'initialization' }
FFIExternalStructureFieldSpec >> initialize [
	fields := OrderedDictionary new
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
FFIExternalStructureFieldSpec >> addField: aName type: aType [
	(fields includesKey: aName) ifTrue: [ ^ FFICallError signal: 'A structure has two fields named ' , aName ].
	fields at: aName put: aType
]

{ #category : 'enumerating' }
FFIExternalStructureFieldSpec >> fieldsAndTypesDo: aBlock [
	fields keysAndValuesDo: aBlock
]
