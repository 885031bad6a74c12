"
The order given by a block of two arguments that answers a number below, at or above zero.
"
Class {
	#name : 'CollatorBlockFunction',
	#superclass : 'SortFunction',
	#instVars : [
		'collator'
	],
	#category : 'Collections-Sorting',
	#package : 'Collections-Sorting'
}

{ #category : 'instance creation' }
CollatorBlockFunction class >> usingBlock: aBlock [
	^ self new setCollator: aBlock
]

{ #category : 'evaluating' }
CollatorBlockFunction >> collate: first with: second [
	^ collator value: first value: second
]

{ #category : 'private' }
CollatorBlockFunction >> setCollator: aBlock [
	collator := aBlock
]
