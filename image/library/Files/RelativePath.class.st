"
A Path from the working directory, or from whatever it is resolved against.
"
Class {
	#name : 'RelativePath',
	#superclass : 'Path',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'testing' }
RelativePath >> isAbsolute [
	^ false
]
