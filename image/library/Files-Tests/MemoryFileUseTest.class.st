"
The same uses of files, in memory.
"
Class {
	#name : 'MemoryFileUseTest',
	#superclass : 'FileUseTest',
	#category : 'Files-Tests',
	#package : 'Files-Tests'
}

{ #category : 'testing' }
MemoryFileUseTest class >> shouldInheritSelectors [
	^ true
]

{ #category : 'running' }
MemoryFileUseTest >> newDirectory [
	^ FileSystem memory / 'test'
]
