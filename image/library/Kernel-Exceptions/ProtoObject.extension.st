Extension { #name : 'ProtoObject' }

{ #category : '*Kernel-Exceptions' }
ProtoObject >> doesNotUnderstand: aMessage [
	^ MessageNotUnderstood new message: aMessage; receiver: self; signal
]

{ #category : '*Kernel-Exceptions' }
ProtoObject >> mustBeBoolean [
	"The VM sends this to a condition that is no Boolean, and tests the answer instead."
	^ NonBooleanReceiver new object: self; signal: 'An instance of ' , self class name asString , ' is not a Boolean'
]

{ #category : '*Kernel-Exceptions' }
ProtoObject >> cannotRunMethod: aMethod [
	"The VM sends this in place of running a method that is damaged, or that uses variables which I lack."
	^ Error new signal: 'This method cannot be run by an instance of ' , self class name
]
