Extension { #name : 'String' }

{ #category : '*System-Platform' }
String >> asUUID [
	^ UUID fromString: self
]
