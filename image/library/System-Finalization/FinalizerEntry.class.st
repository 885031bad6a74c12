"
An object with its finalizers, which may refer to it.
"
Class {
	#name : 'FinalizerEntry',
	#superclass : 'Association',
	#type : 'ephemeron',
	#instVars : [ 'isExpired' ],
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'testing' }
FinalizerEntry >> isExpired [
	^ isExpired notNil
]

{ #category : 'finalization' }
FinalizerEntry >> mourn [
	key := nil.
	isExpired := true
]
