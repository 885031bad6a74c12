"
I write an object and all that it reaches to bytes, and make a copy from them in this or another run of the same program. Blocks, continuations and generators may be among the objects.

	ObjectGraph save: aContinuation to: 'job.checkpoint'.
	(ObjectGraph load: 'job.checkpoint') value: true

Classes, methods, symbols and the bindings of globals are not copied: they go by name, and reading checks that they are the same. Nor are shared objects, in whose place the reader supplies its own.
"
Class {
	#name : 'ObjectGraph',
	#superclass : 'Object',
	#package : 'System-Graphs'
}

{ #category : 'writing' }
ObjectGraph class >> bytesOf: anObject [
	^ self bytesOf: anObject sharing: #()
]

{ #category : 'writing' }
ObjectGraph class >> bytesOf: anObject sharing: aSequence [
	"Leaves out the elements of aSequence."
	| bytes |
	bytes := self write: anObject sharing: self surroundings , aSequence asArray.
	^ bytes isString ifTrue: [ ObjectGraphError signal: 'Cannot write the object: ' , bytes ] ifFalse: [ bytes ]
]

{ #category : 'writing' }
ObjectGraph class >> save: anObject to: aPath [
	"Replaces the file in one step, so a crash leaves the old one or the new."
	| name |
	name := aPath asFileReference fullName.
	(self replace: (self bytesOf: anObject) in: name) ifNotNil: [ :reason |
		FileException signal: 'Cannot save ' , name , ': ' , reason ]
]

{ #category : 'reading' }
ObjectGraph class >> fromBytes: aByteArray [
	^ self fromBytes: aByteArray sharing: #()
]

{ #category : 'reading' }
ObjectGraph class >> fromBytes: aByteArray sharing: aSequence [
	"The elements of aSequence take the places of those that were shared in writing."
	| objects |
	objects := self read: aByteArray sharing: self surroundings , aSequence asArray listing: #postMaterialize.
	objects isString ifTrue: [ ^ ObjectGraphError signal: 'Cannot read the objects: ' , objects ].
	2 to: objects size do: [ :index | (objects at: index) postMaterialize ].
	^ objects first
]

{ #category : 'reading' }
ObjectGraph class >> load: aPath [
	^ self fromBytes: aPath asFileReference binaryContents
]

{ #category : 'private' }
ObjectGraph class >> surroundings [
	"What every run has one of. The order is part of the format."
	^ {
		Smalltalk. Smalltalk globals. Processor. Process active. Processor mainProcess ifNil: [ Process active ].
		Stdio stdin. Stdio stdout. Stdio stderr. FileSystem disk. Coroutine current }
]

{ #category : 'private' }
ObjectGraph class >> write: anObject sharing: anArray [
	<primitive: 'graphWrite'>
	^ self primitiveFailed
]

{ #category : 'private' }
ObjectGraph class >> read: bytes sharing: anArray listing: aSelector [
	"The root, and then the new objects that understand aSelector. Or a String that says why not."
	<primitive: 'graphRead'>
	^ 'expected a ByteArray'
]

{ #category : 'private' }
ObjectGraph class >> replace: bytes in: aPath [
	<primitive: 'graphSave'>
	^ self primitiveFailed
]
