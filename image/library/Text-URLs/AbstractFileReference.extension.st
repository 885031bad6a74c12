Extension { #name : 'AbstractFileReference' }

{ #category : '*Text-URLs' }
AbstractFileReference >> asUrl [
	^ self asFileReference asAbsolute path asUrl
]

{ #category : '*Text-URLs' }
AbstractFileReference >> asZnUrl [
	^ self asUrl
]

{ #category : '*Text-URLs' }
AbstractFileReference >> mimeTypes [
	"By my extension, and nil if that is not known."
	^ { ZnMimeType forFilenameExtension: self extension ifAbsent: [ ^ nil ] }
]
