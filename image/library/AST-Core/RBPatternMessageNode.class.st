"
A message of a pattern. In a cascade, `;name stands for any number of messages.
"
Class {
	#name : 'RBPatternMessageNode',
	#superclass : 'RBMessageNode',
	#traits : 'RBTPatternSelector',
	#classTraits : 'RBTPatternSelector classTrait',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'matching' }
RBPatternMessageNode >> plainClass [
	^ RBMessageNode
]

{ #category : 'matching' }
RBPatternMessageNode >> isList [
	^ self isCascaded and: [ selector beginsWith: '`;' ]
]

{ #category : 'matching' }
RBPatternMessageNode >> matchAll: nodes inContext: bindings [
	^ (nodes allSatisfy: [ :each | each isMessage and: [ receiver match: each receiver inContext: bindings ] ]) and: [
		(bindings at: selector ifAbsentPut: [ nodes ]) = nodes ]
]

{ #category : 'matching' }
RBPatternMessageNode >> copyInContext: bindings [
	self isList ifFalse: [ ^ self plainCopyInContext: bindings ].
	^ (bindings at: selector) collect: [ :each | each copy receiver: (receiver copyInContext: bindings) ]
]
