"
A type as a signature spells it: a name and a count of stars. A constant with no type has one with no name.
"
Class {
	#name : 'FFITypeDeclaration',
	#superclass : 'Object',
	#instVars : [ 'name', 'arity', 'resolvedType' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFITypeDeclaration class >> typeName: aName arity: count [
	^ self new name: aName; arity: count; yourself
]

{ #category : 'initialization' }
FFITypeDeclaration >> initialize [
	arity := 0
]

{ #category : 'accessing' }
FFITypeDeclaration >> name [
	^ name
]

{ #category : 'accessing' }
FFITypeDeclaration >> name: aName [
	name := aName
]

{ #category : 'accessing' }
FFITypeDeclaration >> arity [
	^ arity
]

{ #category : 'accessing' }
FFITypeDeclaration >> arity: count [
	arity := count
]

{ #category : 'accessing' }
FFITypeDeclaration >> resolvedType [
	^ resolvedType
]

{ #category : 'testing' }
FFITypeDeclaration >> isUndefined [
	^ name isNil
]

{ #category : 'resolving' }
FFITypeDeclaration >> resolveUsing: aResolver [
	^ resolvedType := aResolver typeName: name pointerArity: arity
]
