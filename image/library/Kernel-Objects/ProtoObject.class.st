"
The root of the class hierarchy. I understand so little that a subclass can catch nearly every message in #doesNotUnderstand:, as proxies do. Ordinary classes descend from Object.
"
Class {
	#name : 'ProtoObject',
	#superclass : 'nil',
	#category : 'Kernel-Objects',
	#package : 'Kernel-Objects'
}

{ #category : 'comparing' }
ProtoObject >> == anObject [
	<primitive: 110>
	^ self primitiveFailed: #==
]

{ #category : 'comparing' }
ProtoObject >> ~~ anObject [
	<primitive: 169>
	^ (self == anObject) not
]

{ #category : 'comparing' }
ProtoObject >> identityHash [
	"A non-negative SmallInteger that stays the same for as long as I live."
	<primitive: 75>
	^ self primitiveFailed: #identityHash
]

{ #category : 'comparing' }
ProtoObject >> basicIdentityHash [
	<primitive: 75>
	^ self primitiveFailed: #basicIdentityHash
]

{ #category : 'class membership' }
ProtoObject >> class [
	<primitive: 111>
	^ self primitiveFailed: #class
]

{ #category : 'initialization' }
ProtoObject >> initialize [
	"Sent by #new to every fresh instance."
]

{ #category : 'testing' }
ProtoObject >> isNil [
	^ false
]

{ #category : 'testing' }
ProtoObject >> notNil [
	^ true
]

{ #category : 'testing' }
ProtoObject >> isNotNil [
	^ true
]

{ #category : 'testing' }
ProtoObject >> ifNil: nilBlock [
	^ self
]

{ #category : 'testing' }
ProtoObject >> ifNotNil: presentBlock [
	^ presentBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> ifNil: nilBlock ifNotNil: presentBlock [
	^ presentBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> ifNotNil: presentBlock ifNil: nilBlock [
	^ presentBlock cull: self
]

{ #category : 'identity swapping' }
ProtoObject >> become: other [
	"Swap every reference to me with every reference to other."
	{ self } elementsExchangeIdentityWith: { other }
]

{ #category : 'identity swapping' }
ProtoObject >> becomeForward: other [
	"Make every reference to me a reference to other, which takes over my identity hash."
	{ self } elementsForwardIdentityTo: { other }
]

{ #category : 'executing' }
ProtoObject >> withArgs: arguments executeMethod: aCompiledMethod [
	"Run aCompiledMethod on me, whether or not it is installed."
	<primitive: 188>
	^ self primitiveFailed: #withArgs:executeMethod:
]

{ #category : 'executing' }
ProtoObject >> executeMethod: aCompiledMethod [
	^ self withArgs: #() executeMethod: aCompiledMethod
]

{ #category : 'error handling' }
ProtoObject >> primitiveFailed: selector [
	^ PrimitiveFailed signalFor: selector in: self class
]

{ #category : 'error handling' }
ProtoObject >> cannotInterpret: aMessage [
	"The VM sends this when a lookup meets a class that has nil for its methods. It is looked for above that class."
	^ Error new signal: (MirrorPrimitives print: self) , ' cannot be sent #' , aMessage selector , ', since a class of it has no methods'
]

{ #category : 'read-only objects' }
ProtoObject >> attemptToAssign: value withIndex: index [
	"The VM sends this in place of storing into a named slot of a read-only object."
	^ self modificationForbiddenFor: #instVarAt:put: index: index value: value
]

{ #category : 'read-only objects' }
ProtoObject >> modificationForbiddenFor: selector index: index value: value [
	^ (ModificationForbidden for: self at: index with: value retrySelector: selector) signal
]

{ #category : 'read-only objects' }
ProtoObject >> modificationForbiddenFor: selector value: value [
	^ self modificationForbiddenFor: selector index: nil value: value
]

{ #category : 'debugging' }
ProtoObject >> flag: aMarker [
	"Does nothing: the send marks a place in the source to come back to."
]

{ #category : 'identity' }
ProtoObject >> becomeForward: other copyHash: aBoolean [
	{ self } elementsForwardIdentityTo: { other } copyHash: aBoolean
]
