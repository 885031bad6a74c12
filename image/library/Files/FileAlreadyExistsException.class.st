"
There is a file of the name already.
"
Class {
	#name : 'FileAlreadyExistsException',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'exception selecting' }
FileAlreadyExistsException class >> handles: anException [
	"Pharo signals either of the two, depending on the message."
	^ (super handles: anException) or: [ self == FileAlreadyExistsException and: [ FileExists handles: anException ] ]
]

{ #category : 'accessing' }
FileAlreadyExistsException >> file [
	^ File named: fileName
]
