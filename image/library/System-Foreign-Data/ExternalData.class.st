"
A pointer with a type, as the accessors that Pharo generates answer for a field that is a pointer.
"
Class {
	#name : 'ExternalData',
	#superclass : 'ExternalStructure',
	#instVars : [ 'type' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'instance creation' }
ExternalData class >> fromHandle: aHandle type: aType [
	^ self basicNew setHandle: aHandle type: aType
]

{ #category : 'initialization' }
ExternalData >> setHandle: aHandle type: aType [
	handle := aHandle.
	type := aType
]

{ #category : 'accessing' }
ExternalData >> asInteger [
	^ handle asInteger
]

{ #category : 'accessing' }
ExternalData >> value [
	^ handle asInteger
]

{ #category : 'accessing' }
ExternalData >> + count [
	^ self class fromHandle: handle + count type: type
]

{ #category : 'accessing' }
ExternalData >> beNull [
	handle := ExternalAddress null
]

{ #category : 'accessing' }
ExternalData >> copyFrom: start to: stop [
	^ handle copyFrom: start to: stop
]

{ #category : 'testing' }
ExternalData >> isOutputParameter [
	^ false
]

{ #category : 'text' }
ExternalData >> readString [
	^ self isNull ifFalse: [ handle readString ]
]

{ #category : 'text' }
ExternalData >> readStringUTF8 [
	^ self readString
]

{ #category : 'text' }
ExternalData >> utf8StringFromCString [
	^ self readString
]

{ #category : 'text' }
ExternalData >> bytesFromCString [
	^ handle bytesFromCString
]

{ #category : 'text' }
ExternalData >> fromCString [
	^ self isNull ifFalse: [ self bytesFromCString asString ]
]

{ #category : 'printing' }
ExternalData >> printOn: aStream [
	aStream nextPut: $(; print: type; nextPut: $); print: handle
]
