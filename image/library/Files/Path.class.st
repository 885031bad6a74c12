"
The names that lead to a file, from the root or from somewhere unsaid. A Path knows nothing of the disk, and never changes.
"
Class {
	#name : 'Path',
	#superclass : 'Object',
	#instVars : [
		'segments'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
Path class >> from: aString [
	^ self from: aString delimiter: $/
]

{ #category : 'instance creation' }
Path class >> withAll: names [
	^ (self == Path ifTrue: [ RelativePath ] ifFalse: [ self ]) basicNew setSegments: names asArray
]

{ #category : 'instance creation' }
Path class >> root [
	^ AbsolutePath withAll: #(  )
]

{ #category : 'instance creation' }
Path class >> workingDirectory [
	^ RelativePath withAll: #(  )
]

{ #category : 'instance creation' }
Path class >> parent [
	^ RelativePath withAll: #( '..' )
]

{ #category : 'instance creation' }
Path class >> / aString [
	^ self root / aString
]

{ #category : 'instance creation' }
Path class >> * aString [
	^ self workingDirectory / aString
]

{ #category : 'instance creation' }
Path class >> from: aString delimiter: aCharacter [
	| names class |
	names := (aString substrings: aCharacter asString) copyWithout: '.'.
	class := (aString notEmpty and: [ aString first = aCharacter ]) ifTrue: [ AbsolutePath ] ifFalse: [ RelativePath ].
	^ (self == Path ifTrue: [ class ] ifFalse: [ self ]) withAll: names
]

{ #category : 'instance creation' }
Path class >> with: name [
	^ self withAll: { name }
]

{ #category : 'instance creation' }
Path class >> parents: count [
	^ RelativePath withAll: (Array new: count withAll: '..')
]

{ #category : 'accessing' }
Path class >> delimiter [
	^ $/
]

{ #category : 'accessing' }
Path class >> extensionDelimiter [
	^ $.
]

{ #category : 'testing' }
Path class >> isAbsoluteUnixPath: aString [
	^ aString beginsWith: '/'
]

{ #category : 'testing' }
Path class >> isAbsoluteWindowsPath: aString [
	^ aString size >= 3 and: [ aString first isLetter and: [ (aString copyFrom: 2 to: 3) = ':\' ] ]
]

{ #category : 'initialization' }
Path >> setSegments: names [
	segments := names
]

{ #category : 'initialization' }
Path >> initialize [
	segments := #(  )
]

{ #category : 'accessing' }
Path >> segments [
	^ segments copy
]

{ #category : 'accessing' }
Path >> size [
	^ segments size
]

{ #category : 'accessing' }
Path >> at: index [
	^ segments at: index
]

{ #category : 'accessing' }
Path >> do: aBlock [
	segments do: aBlock
]

{ #category : 'accessing' }
Path >> basename [
	^ segments isEmpty ifTrue: [ self pathString ] ifFalse: [ segments last ]
]

{ #category : 'accessing' }
Path >> base [
	^ self basenameWithoutExtension
]

{ #category : 'accessing' }
Path >> basenameWithoutExtension [
	^ self basename copyUpToLast: $.
]

{ #category : 'accessing' }
Path >> basenameWithoutExtension: extension [
	^ self basename withoutSuffix: '.' , extension
]

{ #category : 'accessing' }
Path >> extension [
	^ self basename copyAfterLast: $.
]

{ #category : 'accessing' }
Path >> extensions [
	^ (self basename copyAfter: $.) findTokens: $.
]

{ #category : 'accessing' }
Path >> pathString [
	^ self printWithDelimiter: $/
]

{ #category : 'accessing' }
Path >> fullName [
	^ self pathString
]

{ #category : 'accessing' }
Path >> delimiter [
	^ $/
]

{ #category : 'accessing' }
Path >> extensionDelimiter [
	^ $.
]

{ #category : 'navigating' }
Path >> / aString [
	aString isEmptyOrNil ifTrue: [ ^ self error: 'A name in a path cannot be empty' ].
	^ self class withAll: segments , (Path from: aString) segments
]

{ #category : 'navigating' }
Path >> , extension [
	^ self withName: self basename , '.' , extension
]

{ #category : 'navigating' }
Path >> withExtension: extension [
	^ self withName: self basenameWithoutExtension , '.' , extension
]

{ #category : 'navigating' }
Path >> withoutExtension [
	^ self withName: self basenameWithoutExtension
]

{ #category : 'navigating' }
Path >> withName: aString [
	^ self parent / aString
]

{ #category : 'navigating' }
Path >> parent [
	self isRoot ifTrue: [ ^ self ].
	^ (segments isEmpty or: [ segments last = '..' ])
		ifTrue: [ self / '..' ]
		ifFalse: [ self class withAll: segments allButLast ]
]

{ #category : 'navigating' }
Path >> resolve: pathOrString [
	| other |
	other := pathOrString asPath.
	^ other isAbsolute ifTrue: [ other ] ifFalse: [ self class withAll: segments , other segments ]
]

{ #category : 'navigating' }
Path >> relativeTo: other [
	| base common |
	base := other asPath segments.
	(other isKindOf: AbstractFileReference) & self isAbsolute ifTrue: [ base := other absolutePath segments ].
	common := 0.
	[ common < (base size min: self size) and: [ (base at: common + 1) = (self at: common + 1) ] ]
		whileTrue: [ common := common + 1 ].
	^ (Path parents: base size - common) resolve: (RelativePath withAll: (segments allButFirst: common))
]

{ #category : 'navigating' }
Path >> canonicalize [
	"The same path with each .. applied to the name before it."
	(segments includes: '..') ifFalse: [ ^ self ].
	^ segments
		inject: (self class withAll: #(  ))
		into: [ :path :each | each = '..' ifTrue: [ path parent ] ifFalse: [ path / each ] ]
]

{ #category : 'navigating' }
Path >> withName: name extension: extension [
	^ self withName: name , '.' , extension
]

{ #category : 'navigating' }
Path >> withParents [
	"The paths that lead to me, shortest first, and then myself. The root is among them, but the working directory is not."
	| sizes |
	sizes := (self isAbsolute ifTrue: [ 0 ] ifFalse: [ 1 ]) to: self size - 1.
	^ (sizes collect: [ :count | self class withAll: (segments first: count) ]) copyWith: self
]

{ #category : 'navigating' }
Path >> parentUpTo: name [
	"The nearest of my ancestors that has that name. If none has, the root or the working directory."
	^ self class withAll: (segments first: (self parent segments lastIndexOf: name))
]

{ #category : 'navigating' }
Path >> resolve [
	^ self
]

{ #category : 'navigating' }
Path >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
Path >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'navigating' }
Path >> relativeToPath: aPath [
	^ self relativeTo: aPath
]

{ #category : 'navigating' }
Path >> relativeToReference: aReference [
	^ self relativeTo: aReference
]

{ #category : 'navigating' }
Path >> makeRelative: other [
	^ other relativeTo: self
]

{ #category : 'testing' }
Path >> isAbsolute [
	^ self subclassResponsibility
]

{ #category : 'testing' }
Path >> isRelative [
	^ self isAbsolute not
]

{ #category : 'testing' }
Path >> isEmpty [
	^ segments isEmpty
]

{ #category : 'testing' }
Path >> isRoot [
	^ self isAbsolute and: [ self isEmpty ]
]

{ #category : 'testing' }
Path >> isWorkingDirectory [
	^ self isRelative and: [ self isEmpty ]
]

{ #category : 'testing' }
Path >> contains: other [
	^ self class == other class and: [ other size > self size and: [ other segments beginsWith: segments ] ]
]

{ #category : 'testing' }
Path >> isChildOf: other [
	^ self parent = other
]

{ #category : 'testing' }
Path >> containsPath: aPath [
	^ self contains: aPath
]

{ #category : 'testing' }
Path >> isContainedBy: other [
	^ other contains: self
]

{ #category : 'comparing' }
Path >> = other [
	^ self class == other class and: [ segments = other segments ]
]

{ #category : 'comparing' }
Path >> hash [
	^ segments hash
]

{ #category : 'comparing' }
Path >> <= other [
	^ self pathString <= other pathString
]

{ #category : 'converting' }
Path >> asPath [
	^ self
]

{ #category : 'converting' }
Path >> asFileReference [
	^ FileSystem disk referenceTo: self
]

{ #category : 'converting' }
Path >> asFileLocatorOrReference [
	^ FileLocator fromPath: self ifNone: [ self asFileReference ]
]

{ #category : 'printing' }
Path >> printOn: aStream [
	self isEmpty ifTrue: [
		^ aStream nextPutAll: (self isRoot ifTrue: [ 'Path root' ] ifFalse: [ 'Path workingDirectory' ]) ].
	aStream nextPutAll: (self isAbsolute ifTrue: [ 'Path / ' ] ifFalse: [ 'Path * ' ]).
	segments printOn: aStream delimiter: ' / '
]

{ #category : 'printing' }
Path >> printWithDelimiter: aCharacter [
	^ String streamContents: [ :out | self printPathOn: out delimiter: aCharacter ]
]

{ #category : 'printing' }
Path >> printPathOn: aStream [
	self printPathOn: aStream delimiter: $/
]

{ #category : 'printing' }
Path >> printPathOn: aStream delimiter: aCharacter [
	self isAbsolute ifTrue: [ aStream nextPut: aCharacter ].
	self isWorkingDirectory ifTrue: [ aStream nextPut: $. ].
	segments do: [ :each | aStream nextPutAll: each ] separatedBy: [ aStream nextPut: aCharacter ]
]

{ #category : 'printing' }
Path >> printOn: aStream delimiter: aCharacter [
	self printPathOn: aStream delimiter: aCharacter
]
