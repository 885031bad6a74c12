"
The name by which bindings ask that calls look up their types and libraries again.
"
Class {
	#name : 'FFIMethodRegistry',
	#superclass : 'Object',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIMethodRegistry class >> uniqueInstance [
	^ self new
]

{ #category : 'resetting' }
FFIMethodRegistry class >> resetAll [
	FFICallout flushCache
]

{ #category : 'resetting' }
FFIMethodRegistry >> reset [
	FFICallout flushCache
]

{ #category : 'resetting' }
FFIMethodRegistry >> resetSingleClass: aClass [
	FFICallout flushCache
]
