Extension { #name : 'FileReference' }

{ #category : '*STON' }
FileReference class >> stonName [
	^ #FILE
]

{ #category : '*STON' }
FileReference class >> fromSton: reader [
	| map |
	reader isAtMap ifFalse: [ ^ reader parseListSingleton asFileReference ].
	map := reader parseMap.
	^ self fileSystem: (map at: #filesystem) path: (map at: #path)
]

{ #category : '*STON' }
FileReference >> stonOn: writer [
	"A file in memory takes its whole file system along."
	self fileSystem isDiskFileSystem ifTrue: [ ^ writer writeObject: self listSingleton: self path pathString ].
	writer writeObject: self named: #FileReference do: [
		writer encodeMap: { #path -> self path. #filesystem -> self fileSystem } asOrderedDictionary ]
]
