Extension { #name : 'AbstractFileReference' }

{ #category : '*Compression' }
AbstractFileReference >> replaceBytesWith: aBlock [
	"aBlock writes a new file, which takes my place only once it is whole."
	| file new |
	file := self asFileReference.
	new := file parent / ('.weft-' , UUID new asString36 , '.tmp').
	[ new binaryWriteStreamDo: aBlock.
	file isDirectory ifTrue: [ ^ DirectoryExists signal: 'Cannot replace the folder ' , file fullName ].
	(file exists and: [ file fileSystem isDiskFileSystem ]) ifTrue: [ new permissions: file permissions ].
	file ensureDelete.
	new moveTo: file ] ensure: [ new ensureDelete ]
]
