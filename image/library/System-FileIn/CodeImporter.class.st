"
Loads a file-out into the running system, chunk by chunk: do-its, definitions of classes, comments and methods.

What precedes an error stays loaded.
"
Class {
	#name : 'CodeImporter',
	#superclass : 'Object',
	#instVars : [ 'stream' ],
	#category : 'System-FileIn',
	#package : 'System-FileIn'
}

{ #category : 'instance creation' }
CodeImporter class >> readStream: aStream [
	^ self new readStream: aStream
]

{ #category : 'instance creation' }
CodeImporter class >> fileStream: aStream [
	^ self readStream: aStream
]

{ #category : 'instance creation' }
CodeImporter class >> fromString: aString [
	^ self readStream: aString readStream
]

{ #category : 'instance creation' }
CodeImporter class >> fileNamed: aName [
	^ self fromString: aName asFileReference contents
]

{ #category : 'evaluating' }
CodeImporter class >> evaluateReadStream: aStream [
	^ (self readStream: aStream) evaluate
]

{ #category : 'evaluating' }
CodeImporter class >> evaluateFileStream: aStream [
	^ self evaluateReadStream: aStream
]

{ #category : 'evaluating' }
CodeImporter class >> evaluateString: aString [
	^ (self fromString: aString) evaluate
]

{ #category : 'evaluating' }
CodeImporter class >> evaluateFileNamed: aName [
	^ (self fileNamed: aName) evaluate
]

{ #category : 'accessing' }
CodeImporter >> readStream: aStream [
	"Line ends become CRs, as in the file-outs that are loaded from the command line."
	stream := (aStream upToEnd withLineEndings: String cr) readStream.
	stream peekFor: (Character value: 16rFEFF)
]

{ #category : 'evaluating' }
CodeImporter >> evaluate [
	"Answer the value of the last do-it."
	| result |
	[ stream skipSeparators; atEnd ] whileFalse: [
		(stream peekFor: $!)
			ifTrue: [ self readSection: stream nextChunk ]
			ifFalse: [ result := self evaluateDoIt: stream nextChunk ] ].
	^ result
]

{ #category : 'evaluating' }
CodeImporter >> evaluateDeclarations [
	^ self evaluate
]

{ #category : 'private' }
CodeImporter >> evaluateDoIt: source [
	"A definition written with << only describes its class."
	| value |
	value := Smalltalk compiler evaluate: source.
	^ (value class includesBehavior: ShiftClassBuilder) ifTrue: [ value install ] ifFalse: [ value ]
]

{ #category : 'private' }
CodeImporter >> readSection: heading [
	| words |
	words := heading substrings.
	words isEmpty ifTrue: [ ^ self ].
	(words anySatisfy: [ :each | each beginsWith: 'methodsFor:' ]) ifTrue: [
		^ self readMethodsOf: (self classNamedBy: words) protocol: (heading readStream skipTo: $'; upTo: $') ].
	(words anySatisfy: [ :each | each beginsWith: 'commentStamp:' ]) ifTrue: [
		^ (self classNamedBy: words) instanceSide comment: self nextChunk ].
	self error: 'A file-out cannot have a section that begins ' , heading
]

{ #category : 'private' }
CodeImporter >> classNamedBy: words [
	| class |
	class := (Smalltalk classNamed: words first) ifNil: [
		self error: 'Cannot file in code for ' , words first , ': it is missing' ].
	^ (#( 'class' 'classSide' 'classTrait' ) includes: words second) ifTrue: [ class classSide ] ifFalse: [ class ]
]

{ #category : 'private' }
CodeImporter >> readMethodsOf: aBehavior protocol: protocol [
	| source |
	[ (source := self nextChunk trimRight) isEmpty ] whileFalse: [ aBehavior compile: source classified: protocol ]
]

{ #category : 'private' }
CodeImporter >> nextChunk [
	"Passes over the emphasis that Squeak writes after a method or a comment."
	| chunk end |
	chunk := stream nextChunk.
	end := stream position.
	(stream nextChunk beginsWith: ']style[') ifFalse: [ stream position: end ].
	^ chunk
]
