Extension { #name : 'FileSystem' }

{ #category : '*STON' }
FileSystem class >> fromSton: reader [
	"There is one disk."
	| read |
	read := super fromSton: reader.
	^ read isDiskFileSystem ifTrue: [ FileSystem disk ] ifFalse: [ read ]
]
