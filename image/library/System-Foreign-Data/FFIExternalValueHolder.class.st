"
Room for one value that C writes through a pointer. My class for a type, from #ofType:, is itself the type of that pointer.
"
Class {
	#name : 'FFIExternalValueHolder',
	#superclass : 'Object',
	#instVars : [ 'data' ],
	#classVars : [ 'Classes', 'Lock' ],
	#classInstVars : [ 'type' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'class initialization' }
FFIExternalValueHolder class >> initialize [
	self == FFIExternalValueHolder ifFalse: [ ^ self ].
	Classes := Dictionary new.
	Lock := Mutex new
]

{ #category : 'classes' }
FFIExternalValueHolder class >> ofType: aType [
	| held |
	held := FFIExternalType resolveType: aType.
	^ Lock critical: [ Classes at: { self. held } ifAbsentPut: [ self newAnonymousSubclass type: held ] ]
]

{ #category : 'accessing' }
FFIExternalValueHolder class >> type [
	^ type ifNil: [ type := FFIExternalType resolveType: self typeDecl ]
]

{ #category : 'accessing' }
FFIExternalValueHolder class >> type: aType [
	type := FFIExternalType resolveType: aType
]

{ #category : 'accessing' }
FFIExternalValueHolder class >> typeDecl [
	"A named subclass answers its type here."
	^ self subclassResponsibility
]

{ #category : 'accessing' }
FFIExternalValueHolder class >> asExternalTypeOn: aResolver [
	^ FFIOop new
]

{ #category : 'initialization' }
FFIExternalValueHolder >> initialize [
	data := self type newBuffer
]

{ #category : 'accessing' }
FFIExternalValueHolder >> type [
	^ self class type
]

{ #category : 'accessing' }
FFIExternalValueHolder >> value [
	^ self type handle: data at: 1
]

{ #category : 'accessing' }
FFIExternalValueHolder >> value: anObject [
	self type handle: data at: 1 put: anObject
]

{ #category : 'accessing' }
FFIExternalValueHolder >> getHandle [
	^ data
]
