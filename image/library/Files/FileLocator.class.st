"
A place given by a path from an origin, such as #home, which is looked up each time. So a locator in a saved image is right on another machine too.
A message that only FileReference understands goes to the reference that I resolve to.
"
Class {
	#name : 'FileLocator',
	#superclass : 'AbstractFileReference',
	#instVars : [
		'origin',
		'path'
	],
	#classVars : [
		'Resolver'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'places' }
FileLocator class >> root [
	^ self origin: #root
]

{ #category : 'places' }
FileLocator class >> workingDirectory [
	^ self origin: #workingDirectory
]

{ #category : 'places' }
FileLocator class >> cwd [
	^ self workingDirectory
]

{ #category : 'places' }
FileLocator class >> imageDirectory [
	^ self origin: #imageDirectory
]

{ #category : 'places' }
FileLocator class >> localDirectory [
	^ self origin: #localDirectory
]

{ #category : 'places' }
FileLocator class >> home [
	^ self origin: #home
]

{ #category : 'places' }
FileLocator class >> temp [
	^ self origin: #temp
]

{ #category : 'places' }
FileLocator class >> cache [
	^ self origin: #cache
]

{ #category : 'places' }
FileLocator class >> preferences [
	^ self origin: #preferences
]

{ #category : 'places' }
FileLocator class >> documents [
	^ self origin: #documents
]

{ #category : 'places' }
FileLocator class >> desktop [
	^ self origin: #desktop
]

{ #category : 'places' }
FileLocator class >> vmBinary [
	^ self origin: #vmBinary
]

{ #category : 'places' }
FileLocator class >> vmDirectory [
	^ self origin: #vmDirectory
]

{ #category : 'places' }
FileLocator class >> image [
	^ self origin: #image
]

{ #category : 'places' }
FileLocator class >> userData [
	^ self origin: #userData
]

{ #category : 'places' }
FileLocator class >> downloads [
	^ self origin: #downloads
]

{ #category : 'instance creation' }
FileLocator class >> origin: aSymbol [
	^ self origin: aSymbol path: Path workingDirectory
]

{ #category : 'instance creation' }
FileLocator class >> origin: aSymbol path: aPath [
	^ self basicNew initializeWithOrigin: aSymbol path: aPath
]

{ #category : 'instance creation' }
FileLocator class >> fromPath: aPath ifNone: aBlock [
	"A locator from the nearest origin that holds aPath."
	| origins |
	origins := (self supportedOrigins copyWithout: #root) collect: [ :each | self origin: each ].
	origins := origins select: [ :each |
		[ each absolutePath = aPath or: [ each absolutePath contains: aPath ] ] on: Error do: [ :unknown | false ] ].
	origins isEmpty ifTrue: [ ^ aBlock value ].
	^ (origins detectMax: [ :each | each absolutePath size ]) in: [ :nearest | nearest resolve: (aPath relativeTo: nearest) ]
]

{ #category : 'instance creation' }
FileLocator class >> fromString: aString ifNone: aBlock [
	^ self fromPath: aString asPath ifNone: aBlock
]

{ #category : 'origins' }
FileLocator class >> resolver [
	^ Resolver ifNil: [ Resolver := PlatformResolver forCurrentPlatform addResolver: SystemResolver new; yourself ]
]

{ #category : 'origins' }
FileLocator class >> addResolver: aResolver [
	self resolver addResolver: aResolver
]

{ #category : 'origins' }
FileLocator class >> supportedOrigins [
	^ self resolver allOrigins
]

{ #category : 'initialization' }
FileLocator >> initializeWithOrigin: aSymbol path: aPath [
	origin := aSymbol.
	path := aPath
]

{ #category : 'names' }
FileLocator >> origin [
	^ origin
]

{ #category : 'names' }
FileLocator >> path [
	^ path
]

{ #category : 'names' }
FileLocator >> fileSystem [
	^ self resolve fileSystem
]

{ #category : 'names' }
FileLocator >> absolutePath [
	^ self resolve absolutePath
]

{ #category : 'navigating' }
FileLocator >> resolve [
	^ (self class resolver resolve: origin) resolve: path
]

{ #category : 'navigating' }
FileLocator >> withPath: aPath [
	^ self class origin: origin path: aPath
]

{ #category : 'navigating' }
FileLocator >> parent [
	^ (path isEmpty or: [ path basename = '..' ]) ifTrue: [ self resolve parent ] ifFalse: [ super parent ]
]

{ #category : 'testing' }
FileLocator >> isAbsolute [
	^ true
]

{ #category : 'testing' }
FileLocator >> isRelative [
	^ false
]

{ #category : 'converting' }
FileLocator >> asFileReference [
	^ self resolve
]

{ #category : 'converting' }
FileLocator >> asFileLocatorOrReference [
	^ self
]

{ #category : 'converting' }
FileLocator >> asPath [
	^ self resolve path
]

{ #category : 'converting' }
FileLocator >> asAbsolute [
	^ self
]

{ #category : 'forwarding' }
FileLocator >> doesNotUnderstand: aMessage [
	^ (FileReference canUnderstand: aMessage selector)
		ifTrue: [ aMessage sendTo: self resolve ]
		ifFalse: [ super doesNotUnderstand: aMessage ]
]

{ #category : 'printing' }
FileLocator >> printOn: aStream [
	path isAbsolute ifTrue: [ ^ self resolve printOn: aStream ].
	aStream nextPut: ${; nextPutAll: origin; nextPut: $}.
	path do: [ :each | aStream nextPut: $/; nextPutAll: each ]
]

{ #category : 'copying and moving' }
FileLocator >> renameTo: name [
	super renameTo: name.
	path := (self parent resolve: name) in: [ :place | place class == self class ifTrue: [ place path ] ifFalse: [ place absolutePath ] ]
]

{ #category : 'private' }
FileLocator >> storedName [
	^ self resolve storedName
]

{ #category : 'private' }
FileLocator >> referTo: other [
	"As in Pharo, a locator goes on naming the place that the file has left."
]
