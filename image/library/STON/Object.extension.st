Extension { #name : 'Object' }

{ #category : '*STON' }
Object class >> stonName [
	^ self name
]

{ #category : '*STON' }
Object class >> stonAllInstVarNames [
	^ self allInstVarNames
]

{ #category : '*STON' }
Object class >> fromSton: reader [
	^ self new fromSton: reader; yourself
]

{ #category : '*STON' }
Object >> fromSton: reader [
	reader parseNamedInstVarsFor: self
]

{ #category : '*STON' }
Object >> stonOn: writer [
	self class isVariable ifTrue: [ ^ STONWriterError signal: self class name , ' needs its own stonOn:' ].
	writer writeObject: self
]

{ #category : '*STON' }
Object >> stonShouldWriteNilInstVars [
	^ false
]

{ #category : '*STON' }
Object >> stonPostReferenceResolution [
	"Sent to each object once the whole graph has been read."
]

{ #category : '*STON' }
Object >> stonContainSubObjects [
	"False in a class whose instances refer to nothing that STON writes separately."
	^ true
]

{ #category : '*STON' }
Object >> isStonReference [
	^ false
]
