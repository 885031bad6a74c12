"
Gets its default when its class is defined, unless it has a value.
"
Class {
	#name : 'InitializedClassVariable',
	#superclass : 'AbstractInitializedClassVariable',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'hooks' }
InitializedClassVariable >> installingIn: aClass [
	value ifNil: [ value := self defaultValue ]
]
