"
A message together with its receiver. I can be evaluated like a block; arguments given then take the place of my own.
"
Class {
	#name : 'MessageSend',
	#superclass : 'Object',
	#instVars : [
		'receiver',
		'selector',
		'arguments'
	],
	#category : 'Kernel-Objects',
	#package : 'Kernel-Objects'
}

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol [
	^ self receiver: anObject selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol argument: argument [
	^ self receiver: anObject selector: aSymbol arguments: { argument }
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol arguments: anArray [
	^ self new arguments: anArray; selector: aSymbol; receiver: anObject; yourself
]

{ #category : 'instance creation' }
MessageSend class >> message: aMessage to: anObject [
	^ aMessage asSendTo: anObject
]

{ #category : 'accessing' }
MessageSend >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageSend >> receiver: anObject [
	receiver := anObject
]

{ #category : 'accessing' }
MessageSend >> selector [
	^ selector
]

{ #category : 'accessing' }
MessageSend >> selector: aSymbol [
	selector := aSymbol
]

{ #category : 'accessing' }
MessageSend >> arguments [
	^ arguments
]

{ #category : 'accessing' }
MessageSend >> arguments: anArray [
	arguments := anArray
]

{ #category : 'accessing' }
MessageSend >> numArgs [
	"A mock library may put a pattern in the place of the selector."
	^ selector isSymbol ifTrue: [ selector numArgs ] ifFalse: [ self arguments size ]
]

{ #category : 'accessing' }
MessageSend >> message [
	^ Message selector: selector arguments: self arguments
]

{ #category : 'evaluating' }
MessageSend >> value [
	^ self valueWithArguments: self arguments
]

{ #category : 'evaluating' }
MessageSend >> value: first [
	^ self receiver perform: selector with: first
]

{ #category : 'evaluating' }
MessageSend >> value: first value: second [
	^ self receiver perform: selector with: first with: second
]

{ #category : 'evaluating' }
MessageSend >> value: first value: second value: third [
	^ self receiver perform: selector with: first with: second with: third
]

{ #category : 'evaluating' }
MessageSend >> valueWithArguments: anArray [
	^ self receiver perform: selector withArguments: anArray
]

{ #category : 'evaluating' }
MessageSend >> valueWithEnoughArguments: anArray [
	"My own arguments come first, and anArray supplies the rest."
	^ self receiver perform: selector withEnoughArguments: self arguments , anArray
]

{ #category : 'private' }
MessageSend >> valuePreferring: anArray [
	^ self receiver
		perform: selector
		withEnoughArguments: anArray , (self arguments allButFirst: (anArray size min: self arguments size))
]

{ #category : 'evaluating' }
MessageSend >> cull: first [
	^ self valuePreferring: { first }
]

{ #category : 'evaluating' }
MessageSend >> cull: first cull: second [
	^ self valuePreferring: { first. second }
]

{ #category : 'evaluating' }
MessageSend >> cull: first cull: second cull: third [
	^ self valuePreferring: { first. second. third }
]

{ #category : 'testing' }
MessageSend >> isMessageSend [
	^ true
]

{ #category : 'testing' }
MessageSend >> isValid [
	^ true
]

{ #category : 'comparing' }
MessageSend >> = other [
	^ self class == other class and: [ self receiver == other receiver and: [ self message = other message ] ]
]

{ #category : 'comparing' }
MessageSend >> hash [
	^ self receiver identityHash bitXor: selector hash
]

{ #category : 'printing' }
MessageSend >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; print: self receiver; space; print: self message; nextPut: $)
]

{ #category : 'converting' }
MessageSend >> asWeakMessageSend [
	^ WeakMessageSend receiver: self receiver selector: self selector arguments: self arguments
]
