"
An array whose class knows its type and size, so that the class can be the type of a field.

Making a class is slow, so Classes keeps one for each type and size.
"
Class {
	#name : 'FFIArray',
	#superclass : 'FFIExternalArray',
	#classVars : [ 'Classes', 'Lock' ],
	#classInstVars : [ 'type', 'numberOfElements' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'class initialization' }
FFIArray class >> initialize [
	self == FFIArray ifFalse: [ ^ self ].
	Classes := Dictionary new.
	Lock := Mutex new
]

{ #category : 'classes' }
FFIArray class >> ofType: aType size: count [
	| element |
	element := self resolveType: aType.
	^ Lock critical: [ Classes at: { self. element. count } ifAbsentPut: [ self newAnonymousSubclass type: element size: count ] ]
]

{ #category : 'classes' }
FFIArray class >> newArrayTypeOf: aType size: count [
	^ self ofType: aType size: count
]

{ #category : 'classes' }
FFIArray class >> type: aType size: count [
	type := self resolveType: aType.
	numberOfElements := count
]

{ #category : 'accessing' }
FFIArray class >> type [
	^ type
]

{ #category : 'accessing' }
FFIArray class >> numberOfElements [
	^ numberOfElements
]

{ #category : 'accessing' }
FFIArray class >> asExternalTypeOn: aResolver [
	^ type ifNil: [ FFIOop new ] ifNotNil: [ FFITypeArrayType objectClass: self ]
]

{ #category : 'instance creation' }
FFIArray class >> new [
	^ self newType: type size: numberOfElements
]

{ #category : 'instance creation' }
FFIArray class >> externalNew [
	^ self externalNewType: type size: numberOfElements
]

{ #category : 'instance creation' }
FFIArray class >> fromHandle: aHandle [
	^ self fromHandle: aHandle type: (type ifNil: [ FFIUInt8 ]) size: numberOfElements
]
