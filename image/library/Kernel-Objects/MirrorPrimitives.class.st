"
Reads, changes and runs an object without sending it a message, so that proxies and mocks can be examined too. All my methods are on the class side.
Fixed fields are the named variables, and indexable fields the elements. Plain fields are the elements and then the named variables.
"
Class {
	#name : 'MirrorPrimitives',
	#superclass : 'Object',
	#category : 'Kernel-Objects',
	#package : 'Kernel-Objects'
}

{ #category : 'identity' }
MirrorPrimitives class >> classOf: anObject [
	<primitive: 111>
	^ self primitiveFailed: #classOf:
]

{ #category : 'identity' }
MirrorPrimitives class >> setClass: aClass to: anObject [
	<primitive: 160>
	^ self primitiveFailed: #setClass:to:
]

{ #category : 'identity' }
MirrorPrimitives class >> check: anObject identicalTo: other [
	^ anObject == other
]

{ #category : 'identity' }
MirrorPrimitives class >> identityHashOf: anObject [
	<primitive: 75>
	^ self primitiveFailed: #identityHashOf:
]

{ #category : 'sizes' }
MirrorPrimitives class >> fixedSizeOf: anObject [
	^ (self classOf: anObject) instSize
]

{ #category : 'sizes' }
MirrorPrimitives class >> indexableSizeOf: anObject [
	<primitive: 62>
	^ 0
]

{ #category : 'sizes' }
MirrorPrimitives class >> sizeOf: anObject [
	^ (self fixedSizeOf: anObject) + (self indexableSizeOf: anObject)
]

{ #category : 'fields' }
MirrorPrimitives class >> fixedFieldOf: anObject at: index [
	(self has: anObject fixedField: index) ifFalse: [ ^ self primitiveFailed: #fixedFieldOf:at: ].
	^ self variableOf: anObject at: index
]

{ #category : 'fields' }
MirrorPrimitives class >> fixedFieldOf: anObject at: index put: value [
	(self has: anObject fixedField: index) ifFalse: [ ^ self primitiveFailed: #fixedFieldOf:at:put: ].
	^ self variableOf: anObject at: index put: value
]

{ #category : 'fields' }
MirrorPrimitives class >> indexableFieldOf: anObject at: index [
	<primitive: 60>
	^ self errorBadIndex: index of: anObject
]

{ #category : 'fields' }
MirrorPrimitives class >> indexableFieldOf: anObject at: index put: value [
	<primitive: 61>
	(index isInteger and: [ index between: 1 and: (self indexableSizeOf: anObject) ]) ifFalse: [
		^ self errorBadIndex: index of: anObject ].
	(self isObjectReadOnly: anObject) ifFalse: [ ^ self error: 'This object cannot hold such a value' ].
	^ self modificationForbiddenFor: anObject at: index with: value selector: #basicAt:put:
]

{ #category : 'fields' }
MirrorPrimitives class >> fieldOf: anObject at: index [
	^ (self has: anObject elementAtField: index)
		ifTrue: [ self indexableFieldOf: anObject at: index ]
		ifFalse: [ self fixedFieldOf: anObject at: index - (self indexableSizeOf: anObject) ]
]

{ #category : 'fields' }
MirrorPrimitives class >> fieldOf: anObject at: index put: value [
	^ (self has: anObject elementAtField: index)
		ifTrue: [ self indexableFieldOf: anObject at: index put: value ]
		ifFalse: [ self fixedFieldOf: anObject at: index - (self indexableSizeOf: anObject) put: value ]
]

{ #category : 'write protection' }
MirrorPrimitives class >> isObjectReadOnly: anObject [
	<primitive: 163>
	^ true
]

{ #category : 'write protection' }
MirrorPrimitives class >> makeObject: anObject readOnly: aBoolean [
	"Answers the previous setting."
	<primitive: 164>
	^ self primitiveFailed: #makeObject:readOnly:
]

{ #category : 'write protection' }
MirrorPrimitives class >> modificationForbiddenFor: anObject at: index with: value selector: retrySelector [
	^ (ModificationForbidden for: anObject at: index with: value retrySelector: retrySelector) signal
]

{ #category : 'running' }
MirrorPrimitives class >> withReceiver: anObject perform: selector withArguments: arguments [
	^ self withReceiver: anObject perform: selector withArguments: arguments inSuperclass: (self classOf: anObject)
]

{ #category : 'running' }
MirrorPrimitives class >> withReceiver: anObject perform: selector withArguments: arguments inSuperclass: aClass [
	<primitive: 100>
	^ self primitiveFailed: #withReceiver:perform:withArguments:inSuperclass:
]

{ #category : 'running' }
MirrorPrimitives class >> withReceiver: anObject andArguments: arguments execute: aMethod [
	<primitive: 188>
	^ self primitiveFailed: #withReceiver:andArguments:execute:
]

{ #category : 'printing' }
MirrorPrimitives class >> print: anObject [
	^ String streamContents: [ :stream | self print: anObject on: stream ]
]

{ #category : 'printing' }
MirrorPrimitives class >> print: anObject on: aStream [
	| name |
	name := (self classOf: anObject) name.
	aStream nextPutAll: (name first isVowel ifTrue: [ 'an ' ] ifFalse: [ 'a ' ]); nextPutAll: name
]

{ #category : 'private' }
MirrorPrimitives class >> has: anObject fixedField: index [
	^ index isInteger and: [ index between: 1 and: (self fixedSizeOf: anObject) ]
]

{ #category : 'private' }
MirrorPrimitives class >> has: anObject elementAtField: index [
	^ index <= (self indexableSizeOf: anObject) or: [ (self fixedSizeOf: anObject) = 0 ]
]

{ #category : 'private' }
MirrorPrimitives class >> variableOf: anObject at: index [
	<primitive: 73>
	^ self primitiveFailed: #fixedFieldOf:at:
]

{ #category : 'private' }
MirrorPrimitives class >> variableOf: anObject at: index put: value [
	<primitive: 74>
	^ self modificationForbiddenFor: anObject at: index with: value selector: #instVarAt:put:
]

{ #category : 'private' }
MirrorPrimitives class >> errorBadIndex: index of: anObject [
	(self classOf: anObject) isVariable ifFalse: [ ^ self error: (self print: anObject) , ' has no elements' ].
	^ SubscriptOutOfBounds signalFor: index lowerBound: 1 upperBound: (self indexableSizeOf: anObject) in: anObject
]
