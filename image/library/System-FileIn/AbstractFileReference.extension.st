Extension { #name : 'AbstractFileReference' }

{ #category : '*System-FileIn' }
AbstractFileReference >> fileIn [
	^ CodeImporter evaluateString: self contents
]
