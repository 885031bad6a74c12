"
Shows a directory after all that is in it.
"
Class {
	#name : 'PostorderGuide',
	#superclass : 'FileSystemGuide',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'showing' }
PostorderGuide >> show: aReference [
	self descendFrom: aReference entry
]

{ #category : 'private' }
PostorderGuide >> descendFrom: anEntry [
	(self childrenOf: anEntry) do: [ :each | self descendFrom: each ].
	self visit: anEntry
]
