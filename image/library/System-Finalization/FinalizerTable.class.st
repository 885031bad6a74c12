"
The table of a FinalizationRegistry. Its entries are ephemerons.
"
Class {
	#name : 'FinalizerTable',
	#superclass : 'IdentityDictionary',
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'private' }
FinalizerTable >> entryWithKey: key value: finalizers [
	^ FinalizationRegistryEntry key: key value: finalizers
]
