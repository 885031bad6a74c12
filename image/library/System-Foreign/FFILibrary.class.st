"
A subclass names a shared library for #ffiCall:library:, by #unix64LibraryName or #libraryName.
"
Class {
	#name : 'FFILibrary',
	#superclass : 'Object',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFILibrary class >> libraryName [
	^ self new libraryName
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
