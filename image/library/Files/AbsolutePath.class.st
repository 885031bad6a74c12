"
A Path from the root directory.
"
Class {
	#name : 'AbsolutePath',
	#superclass : 'Path',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'accessing' }
AbsolutePath >> pathString [
	^ '/' , ('/' join: segments)
]

{ #category : 'testing' }
AbsolutePath >> isAbsolute [
	^ true
]
