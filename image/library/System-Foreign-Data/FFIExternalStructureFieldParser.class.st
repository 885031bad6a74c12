"
Reads a structure's #fieldsDesc, and resolves its types.
"
Class {
	#name : 'FFIExternalStructureFieldParser',
	#superclass : 'Object',
	#instVars : [ 'fieldSpec' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'accessing' }
FFIExternalStructureFieldParser >> fieldSpec [
	^ fieldSpec
]

{ #category : 'parsing' }
FFIExternalStructureFieldParser >> parseFields: anArray structure: aClass [
	| resolver |
	resolver := FFIResolver new requestor: aClass.
	fieldSpec := FFIExternalStructureFieldSpec new.
	FFIFunctionParser new parseFields: anArray do: [ :name :declaration :dimensions |
		fieldSpec addField: name type: (dimensions reversed
			inject: (declaration resolveUsing: resolver)
			into: [ :element :size | resolver resolveType: (FFIArray ofType: element size: (resolver dimension: size)) ]) ].
	^ fieldSpec
]
