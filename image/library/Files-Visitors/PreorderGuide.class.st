"
Shows a directory, and then all that is in it.
"
Class {
	#name : 'PreorderGuide',
	#superclass : 'FileSystemGuide',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'showing' }
PreorderGuide >> show: aReference [
	self descendFrom: aReference entry
]

{ #category : 'private' }
PreorderGuide >> descendFrom: anEntry [
	self visit: anEntry.
	(self childrenOf: anEntry) do: [ :each | self descendFrom: each ]
]
