"
A subclass names a shared library, by #unix64LibraryName or #libraryName. It is the library of its own calls.
"
Class {
	#name : 'FFILibrary',
	#superclass : 'Object',
	#classInstVars : [ 'uniqueInstance' ],
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFILibrary class >> uniqueInstance [
	^ uniqueInstance ifNil: [ uniqueInstance := self new ]
]

{ #category : 'accessing' }
FFILibrary class >> asFFILibrary [
	^ self uniqueInstance
]

{ #category : 'accessing' }
FFILibrary class >> libraryName [
	^ self uniqueInstance libraryName
]

{ #category : 'accessing' }
FFILibrary class >> options [
	^ #()
]

{ #category : 'accessing' }
FFILibrary class >> fileNameOf: aLibrary [
	"What to give the system's loader, or nil if this is no library."
	aLibrary isString ifTrue: [ ^ aLibrary ].
	(aLibrary respondsTo: #libraryName) ifTrue: [ ^ self fileNameOf: aLibrary libraryName ].
	^ (aLibrary respondsTo: #asFileReference) ifTrue: [ aLibrary asFileReference fullName ]
]

{ #category : 'accessing' }
FFILibrary >> libraryName [
	^ self unix64LibraryName
]

{ #category : 'accessing' }
FFILibrary >> unix64LibraryName [
	^ self unixLibraryName
]

{ #category : 'accessing' }
FFILibrary >> unixLibraryName [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
FFILibrary >> options [
	"Those of every call of mine. A call's own come after them."
	^ self class options
]

{ #category : 'accessing' }
FFILibrary >> uniqueInstance [
	^ self
]

{ #category : 'accessing' }
FFILibrary >> asFFILibrary [
	^ self
]

{ #category : 'accessing' }
FFILibrary >> ffiLibraryName [
	^ self
]
