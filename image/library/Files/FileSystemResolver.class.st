"
Finds the origins of FileLocators. Each method with the pragma <origin> is one, and answers its reference. An origin that I lack is left to the next resolver.
"
Class {
	#name : 'FileSystemResolver',
	#superclass : 'Object',
	#instVars : [
		'next'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'accessing' }
FileSystemResolver >> next [
	^ next
]

{ #category : 'accessing' }
FileSystemResolver >> addResolver: aResolver [
	next ifNil: [ next := aResolver ] ifNotNil: [ next addResolver: aResolver ]
]

{ #category : 'accessing' }
FileSystemResolver >> supportedOrigins [
	| selectors |
	selectors := (self class withAllSuperclasses copyUpTo: Object) flatCollect: [ :each | each selectors ] as: Set.
	^ (selectors select: [ :each | self canResolve: each ]) sorted
]

{ #category : 'accessing' }
FileSystemResolver >> allOrigins [
	^ self supportedOrigins , (next ifNil: [ #(  ) ] ifNotNil: [ next allOrigins ])
]

{ #category : 'resolving' }
FileSystemResolver >> canResolve: aSymbol [
	"A subclass that overrides an origin need not repeat the pragma."
	^ self class withAllSuperclasses anySatisfy: [ :class |
		(class includesSelector: aSymbol) and: [ class >> aSymbol hasPragmaNamed: #origin ] ]
]

{ #category : 'resolving' }
FileSystemResolver >> resolve: aSymbol [
	(self canResolve: aSymbol) ifTrue: [ ^ (self perform: aSymbol) asFileReference ].
	^ next ifNil: [ self unknownOrigin: aSymbol ] ifNotNil: [ next resolve: aSymbol ]
]

{ #category : 'resolving' }
FileSystemResolver >> resolveString: aString [
	^ aString asFileReference asAbsolute
]

{ #category : 'resolving' }
FileSystemResolver >> unknownOrigin: aSymbol [
	^ self error: 'Nothing is known of the origin ' , aSymbol printString
]
