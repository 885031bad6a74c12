Extension { #name : 'ByteArray' }

{ #category : '*System-Foreign' }
ByteArray >> scalarAt: index type: code [
	<primitive: 'foreignLoad'>
	^ self errorSubscriptBounds: index
]

{ #category : '*System-Foreign' }
ByteArray >> scalarAt: index put: value type: code [
	<primitive: 'foreignStore'>
	self scalarAt: index type: code.
	^ self isReadOnlyObject
		ifTrue: [ self at: index put: 0 ]
		ifFalse: [ self error: value printString , ' is no ' , code ]
]

{ #category : '*System-Foreign' }
ByteArray >> bytesAt: index count: count [
	^ (ByteArray new: count) replaceFrom: 1 to: count with: self startingAt: index
]

{ #category : '*System-Foreign' }
ByteArray >> bytesAt: index put: bytes [
	self replaceFrom: index to: index + bytes size - 1 with: bytes startingAt: 1.
	^ bytes
]

{ #category : '*System-Foreign' }
ByteArray >> bytesFromCString [
	^ self copyUpTo: 0
]

{ #category : '*System-Foreign' }
ByteArray >> isExternalAddress [
	^ false
]

{ #category : '*System-Foreign' }
ByteArray >> isNull [
	^ false
]

{ #category : '*System-Foreign' }
ByteArray >> asExternalPointer [
	^ self pointerAt: 1
]
