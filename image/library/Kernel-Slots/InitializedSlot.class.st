"
Gets its default when the instance is initialized: `#items => InitializedSlot default: [ OrderedCollection new ]`.
"
Class {
	#name : 'InitializedSlot',
	#superclass : 'AbstractInitializedSlot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'hooks' }
InitializedSlot >> wantsInitialization [
	^ true
]

{ #category : 'hooks' }
InitializedSlot >> initialize: anObject [
	self write: (self defaultFor: anObject) to: anObject
]
