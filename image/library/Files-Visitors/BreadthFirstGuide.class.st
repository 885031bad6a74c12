"
Shows the shallower files first.
"
Class {
	#name : 'BreadthFirstGuide',
	#superclass : 'FileSystemGuide',
	#category : 'Files-Visitors',
	#package : 'Files-Visitors'
}

{ #category : 'showing' }
BreadthFirstGuide >> show: aReference [
	| waiting |
	waiting := OrderedCollection with: aReference entry.
	[ waiting isEmpty ] whileFalse: [
		self visit: waiting first.
		waiting addAllLast: (self childrenOf: waiting removeFirst) ]
]
