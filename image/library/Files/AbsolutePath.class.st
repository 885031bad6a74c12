"
A Path from the root directory.
"
Class {
	#name : 'AbsolutePath',
	#superclass : 'Path',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'testing' }
AbsolutePath >> isAbsolute [
	^ true
]
