"
Looks for a library in the working folder, beside the executable, in the folders that a program adds, in those of LD_LIBRARY_PATH, and in the system's.
"
Class {
	#name : 'FFILibraryFinder',
	#superclass : 'Object',
	#instVars : [ 'userPaths' ],
	#package : 'System-Foreign'
}

{ #category : 'searching' }
FFILibraryFinder class >> findLibrary: aName [
	^ self new findLibrary: aName
]

{ #category : 'searching' }
FFILibraryFinder class >> findAnyLibrary: names [
	^ self new findAnyLibrary: names
]

{ #category : 'searching' }
FFILibraryFinder >> findLibrary: aName [
	^ self findAnyLibrary: { aName }
]

{ #category : 'searching' }
FFILibraryFinder >> findAnyLibrary: names [
	"The path of the first that is there. Failing that, the first name that the system's loader can open."
	| folders |
	folders := self paths collect: [ :each | each asFileReference ].
	names do: [ :name |
		folders do: [ :folder | (folder / name) isFile ifTrue: [ ^ (folder / name) fullName ] ] ].
	^ names
		detect: [ :name | self canLoad: name ]
		ifNone: [ FFICallError signal: 'Cannot locate any of ' , names asArray printString ]
]

{ #category : 'accessing' }
FFILibraryFinder >> paths [
	^ self basePaths , self userPaths , self ldLibraryPaths , self knownPaths
]

{ #category : 'accessing' }
FFILibraryFinder >> basePaths [
	^ { FileSystem workingDirectory fullName. FileLocator vmDirectory fullName }
]

{ #category : 'accessing' }
FFILibraryFinder >> userPaths [
	^ userPaths ifNil: [ #() ]
]

{ #category : 'accessing' }
FFILibraryFinder >> userPaths: folders [
	userPaths := folders asArray
]

{ #category : 'accessing' }
FFILibraryFinder >> ldLibraryPaths [
	^ ((Smalltalk os environment at: 'LD_LIBRARY_PATH' ifAbsent: [ '' ]) substrings: ':') asArray
]

{ #category : 'accessing' }
FFILibraryFinder >> knownPaths [
	^ #('/usr/local/lib' '/usr/lib64' '/usr/lib')
]

{ #category : 'private' }
FFILibraryFinder >> canLoad: aName [
	"A library's handle also finds what the library uses, and every one uses the C library."
	ExternalAddress loadSymbol: 'malloc' from: aName ifAbsent: [ :reason | ^ false ].
	^ true
]
