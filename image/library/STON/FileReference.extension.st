Extension { #name : 'FileReference' }

{ #category : '*STON' }
FileReference class >> stonName [
	^ #FILE
]

{ #category : '*STON' }
FileReference class >> fromSton: reader [
	^ reader parseListSingleton asFileReference
]

{ #category : '*STON' }
FileReference >> stonOn: writer [
	writer writeObject: self listSingleton: self path pathString
]
