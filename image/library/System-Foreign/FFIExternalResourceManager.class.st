"
Gives resources back to C once the objects that stand for them are garbage. An object's class is sent #finalizeResourceData:, with what the object answered to #resourceData when it was added.
"
Class {
	#name : 'FFIExternalResourceManager',
	#superclass : 'Object',
	#instVars : [ 'registry' ],
	#classVars : [ 'Default' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFIExternalResourceManager class >> initialize [
	Default := self new
]

{ #category : 'accessing' }
FFIExternalResourceManager class >> uniqueInstance [
	^ Default
]

{ #category : 'adding' }
FFIExternalResourceManager class >> addResource: anObject [
	^ Default addResource: anObject
]

{ #category : 'adding' }
FFIExternalResourceManager class >> addResource: anObject data: data [
	^ Default addResource: anObject data: data
]

{ #category : 'adding' }
FFIExternalResourceManager class >> addResource: anObject executor: finalizer [
	^ Default addResource: anObject executor: finalizer
]

{ #category : 'initialization' }
FFIExternalResourceManager >> initialize [
	registry := FinalizationRegistry new
]

{ #category : 'adding' }
FFIExternalResourceManager >> addResource: anObject [
	^ self addResource: anObject data: anObject resourceData
]

{ #category : 'adding' }
FFIExternalResourceManager >> addResource: anObject data: data [
	^ self addResource: anObject executor: (FFIExternalResourceExecutor new resourceClass: anObject class data: data)
]

{ #category : 'adding' }
FFIExternalResourceManager >> addResource: anObject executor: finalizer [
	"A resource is released once, however often it is added."
	^ registry remove: anObject ifAbsent: [ ]; add: anObject finalizer: finalizer
]

{ #category : 'removing' }
FFIExternalResourceManager >> removeResource: anObject [
	registry remove: anObject ifAbsent: [ ]
]

{ #category : 'testing' }
FFIExternalResourceManager >> includes: anObject [
	^ registry includes: anObject
]
