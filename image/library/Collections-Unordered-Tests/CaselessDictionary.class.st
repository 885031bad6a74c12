"
Compares its keys as a subclass written for Pharo does: by a scan of its own.
"
Class {
	#name : 'CaselessDictionary',
	#superclass : 'Dictionary',
	#category : 'Collections-Unordered-Tests',
	#package : 'Collections-Unordered-Tests'
}

{ #category : 'private' }
CaselessDictionary >> scanFor: key [
	| slot |
	slot := key asLowercase hash \\ array size + 1.
	[ (array at: slot) isNil or: [ (array at: slot) key sameAs: key ] ] whileFalse: [ slot := slot \\ array size + 1 ].
	^ slot
]
