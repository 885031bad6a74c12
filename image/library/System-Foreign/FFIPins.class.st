"
The arrays that have been pinned. Objects move, so each is given a twin in C's memory, which lives as long as it does. A call that passes the array copies it to the twin before, and back after.
"
Class {
	#name : 'FFIPins',
	#superclass : 'Object',
	#instVars : [ 'addresses', 'lock', 'isUsed' ],
	#classVars : [ 'Default' ],
	#package : 'System-Foreign'
}

{ #category : 'class initialization' }
FFIPins class >> initialize [
	Default := self new
]

{ #category : 'accessing' }
FFIPins class >> default [
	^ Default
]

{ #category : 'initialization' }
FFIPins >> initialize [
	addresses := WeakIdentityKeyDictionary new.
	lock := Mutex new.
	isUsed := false
]

{ #category : 'accessing' }
FFIPins >> addressOf: anObject [
	"Nil if it is not pinned. Every String and array of every call comes here, and most programs pin nothing."
	^ isUsed ifTrue: [ lock critical: [ addresses at: anObject ifAbsent: [ nil ] ] ]
]

{ #category : 'accessing' }
FFIPins >> add: anObject [
	"Answers whether it was pinned. Only raw data can be given to C, so another object needs no memory."
	| twin |
	isUsed := true.
	twin := anObject class isBits
		ifTrue: [ ExternalAddress gcallocate: (self byteCountOf: anObject) + 1 ]
		ifFalse: [ ExternalAddress null ].
	^ lock critical: [ (addresses at: anObject ifAbsentPut: [ twin ]) ~~ twin ]
]

{ #category : 'accessing' }
FFIPins >> remove: anObject [
	^ lock critical: [ (addresses removeKey: anObject ifAbsent: [ nil ]) notNil ]
]

{ #category : 'accessing' }
FFIPins >> twinOf: anArray [
	"Nil if it is not pinned. A twin from another run is replaced."
	^ (self addressOf: anArray) ifNotNil: [ :twin |
		twin isStale ifTrue: [ self remove: anArray; add: anArray; addressOf: anArray ] ifFalse: [ twin ] ]
]

{ #category : 'accessing' }
FFIPins >> byteCountOf: anArray [
	^ anArray basicSize * (anArray class isBytes ifTrue: [ 1 ] ifFalse: [ 4 ])
]

{ #category : 'copying' }
FFIPins >> copy: anArray to: twin [
	anArray class == ByteArray ifTrue: [ ^ twin bytesAt: 1 put: anArray ].
	self elementsOf: anArray do: [ :index :place :code | twin scalarAt: place put: (anArray basicAt: index) type: code ]
]

{ #category : 'copying' }
FFIPins >> copy: twin backTo: anArray [
	(anArray isReadOnlyObject or: [ anArray isSymbol ]) ifTrue: [ ^ self ].
	anArray class == ByteArray ifTrue: [ ^ anArray bytesAt: 1 put: (twin bytesAt: 1 count: anArray size) ].
	self elementsOf: anArray do: [ :index :place :code | anArray basicAt: index put: (twin scalarAt: place type: code) ]
]

{ #category : 'private' }
FFIPins >> elementsOf: anArray do: aBlock [
	1 to: anArray basicSize do: [ :index |
		anArray class isBytes
			ifTrue: [ aBlock value: index value: index value: #uint8 ]
			ifFalse: [ aBlock value: index value: index * 4 - 3 value: #uint32 ] ]
]
