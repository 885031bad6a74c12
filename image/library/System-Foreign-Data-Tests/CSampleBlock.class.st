"
Memory from posix_memalign, which counts how often it is released.
"
Class {
	#name : 'CSampleBlock',
	#superclass : 'FFIOpaqueObject',
	#classVars : [ 'Released' ],
	#package : 'System-Foreign-Data-Tests'
}

{ #category : 'class initialization' }
CSampleBlock class >> initialize [
	Released := AtomicCell with: 0
]

{ #category : 'accessing' }
CSampleBlock class >> released [
	^ Released value
]

{ #category : 'finalization' }
CSampleBlock class >> finalizeResourceData: aHandle [
	aHandle isNull ifFalse: [ Released update: [ :count | count + 1 ] ].
	super finalizeResourceData: aHandle
]

{ #category : 'calling' }
CSampleBlock class >> allocateInto: block [
	^ self ffiCall: #(int posix_memalign(CSampleBlock **block, size_t 64, size_t 8))
]

{ #category : 'calling' }
CSampleBlock class >> copyOf: text [
	^ self ffiCall: #(CSampleBlock *strdup(String text)) options: #(optAutoReleaseReturnedValue)
]

{ #category : 'calling' }
CSampleBlock >> length [
	^ self ffiCall: #(size_t strlen(self))
]
