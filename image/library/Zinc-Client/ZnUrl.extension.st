Extension { #name : 'ZnUrl' }

{ #category : '*Zinc-Client' }
ZnUrl >> retrieveContents [
	^ self isFile ifTrue: [ self asFileReference contents ] ifFalse: [ ZnEasy client enforceHttpSuccess; get: self ]
]

{ #category : '*Zinc-Client' }
ZnUrl >> saveContentsToFile: aFileOrFolder [
	"Answers the file."
	| client |
	client := ZnEasy client.
	^ [ client enforceHttpSuccess; streaming: true; get: self; downloadEntityTo: aFileOrFolder ] ensure: [ client close ]
]
