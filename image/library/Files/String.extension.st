Extension { #name : 'String' }

{ #category : '*Files' }
String >> asPath [
	^ Path from: self
]

{ #category : '*Files' }
String >> asFileReference [
	^ self asPath asFileReference
]

{ #category : '*Files' }
String >> asFileLocatorOrReference [
	^ self asPath asFileLocatorOrReference
]
