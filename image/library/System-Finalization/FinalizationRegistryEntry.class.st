"
An object with its finalizers, in the FinalizationRegistry that is my container.
"
Class {
	#name : 'FinalizationRegistryEntry',
	#superclass : 'Association',
	#type : 'ephemeron',
	#instVars : [ 'container' ],
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'accessing' }
FinalizationRegistryEntry >> container [
	^ container
]

{ #category : 'accessing' }
FinalizationRegistryEntry >> container: aRegistry [
	container := aRegistry
]

{ #category : 'finalization' }
FinalizationRegistryEntry >> mourn [
	container ifNotNil: [ container orphan: self ]
]
