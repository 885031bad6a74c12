"
A pointer to something that only C looks into. A subclass says how to release it, in its class's #finalizeResourceData:.
"
Class {
	#name : 'FFIExternalReference',
	#superclass : 'ExternalObject',
	#package : 'System-Foreign-Data'
}

{ #category : 'instance creation' }
FFIExternalReference class >> fromHandle: aHandle [
	^ self basicNew initialize; setHandle: aHandle; yourself
]

{ #category : 'finalization' }
FFIExternalReference class >> finalizeResourceData: aHandle [
	aHandle free
]

{ #category : 'initialization' }
FFIExternalReference >> initialize [
	handle := self createDefaultHandle
]

{ #category : 'initialization' }
FFIExternalReference >> createDefaultHandle [
	^ ExternalAddress null
]

{ #category : 'accessing' }
FFIExternalReference >> handle [
	^ handle
]

{ #category : 'accessing' }
FFIExternalReference >> handle: aHandle [
	handle := aHandle
]

{ #category : 'releasing' }
FFIExternalReference >> resourceData [
	^ self getHandle
]

{ #category : 'releasing' }
FFIExternalReference >> autoRelease [
	FFIExternalResourceManager addResource: self
]

{ #category : 'printing' }
FFIExternalReference >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; print: handle; nextPut: $)
]
