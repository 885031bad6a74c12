"
A library that is known only by its file's name.
"
Class {
	#name : 'FFIUnknownLibrary',
	#superclass : 'FFILibrary',
	#instVars : [ 'libraryName' ],
	#package : 'System-Foreign'
}

{ #category : 'instance creation' }
FFIUnknownLibrary class >> name: aString [
	^ self new libraryName: aString
]

{ #category : 'accessing' }
FFIUnknownLibrary >> libraryName [
	^ libraryName
]

{ #category : 'accessing' }
FFIUnknownLibrary >> libraryName: aString [
	libraryName := aString
]
