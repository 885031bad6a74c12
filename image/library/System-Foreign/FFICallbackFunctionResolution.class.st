"
The callbacks that stand in for C functions, in calls with the option optCallbackCall. So a binding can be tried without its library.

Callbacks holds a Dictionary that is replaced, and never changed.
"
Class {
	#name : 'FFICallbackFunctionResolution',
	#superclass : 'Object',
	#classVars : [ 'Callbacks' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFICallbackFunctionResolution class >> initialize [
	Callbacks := AtomicCell with: Dictionary new
]

{ #category : 'accessing' }
FFICallbackFunctionResolution class >> callbackNamed: aName ifAbsent: aBlock [
	^ Callbacks value at: aName asSymbol ifAbsent: aBlock
]

{ #category : 'registering' }
FFICallbackFunctionResolution class >> registerCallback: aCallback as: aName [
	Callbacks update: [ :old | old copy at: aName asSymbol put: aCallback; yourself ]
]

{ #category : 'registering' }
FFICallbackFunctionResolution class >> unregister: aName [
	Callbacks update: [ :old | old copy removeKey: aName asSymbol ifAbsent: [ ]; yourself ]
]

{ #category : 'registering' }
FFICallbackFunctionResolution class >> reset [
	Callbacks value: Dictionary new
]
