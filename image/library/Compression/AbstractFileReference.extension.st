Extension { #name : 'AbstractFileReference' }

{ #category : '*Compression' }
AbstractFileReference >> replaceBytesWith: aBlock [
	"aBlock writes a new file, which takes my place only once it is whole."
	| file new |
	file := self asFileReference.
	new := file parent / ('.weft-' , UUID new asString36 , '.tmp').
	file isDirectory ifTrue: [ ^ DirectoryExists signalWith: file ].
	[ new createFile.
	(file exists and: [ file fileSystem isDiskFileSystem ]) ifTrue: [ new permissions: (file permissions bitOr: 8r200) ].
	new binaryWriteStreamDo: aBlock.
	file fileSystem isDiskFileSystem ifFalse: [ file ensureDelete ].
	new tryRenamingTo: file ] ensure: [ new ensureDelete ]
]
