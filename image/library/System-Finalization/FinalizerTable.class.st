"
The table of a FinalizationRegistry. Its keys are weak, but an entry whose key has died stays until takeOrphans claims it. One from an older object graph has WeakKeyAssociations for entries.
"
Class {
	#name : 'FinalizerTable',
	#superclass : 'IdentityDictionary',
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'removing' }
FinalizerTable >> takeOrphans [
	"Removes the entries of dead keys, and answers their finalizers."
	| orphans |
	orphans := OrderedCollection new.
	self removeExpiredEntriesDo: [ :entry | orphans addAll: entry value ].
	^ orphans
]

{ #category : 'private' }
FinalizerTable >> entryWithKey: key value: finalizers [
	^ FinalizerEntry key: key value: finalizers
]
