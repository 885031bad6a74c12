"
A value, and the blocks that hear of its changes. Each may take the new value and the old one. While they are being told, further changes are stored and not told, so values that follow each other come to rest.
"
Class {
	#name : 'ObservableValueHolder',
	#superclass : 'Object',
	#instVars : [
		'value',
		'subscriptions',
		'isNotifying'
	],
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'instance creation' }
ObservableValueHolder class >> value: anObject [
	^ self new rawValue: anObject; yourself
]

{ #category : 'initialization' }
ObservableValueHolder >> initialize [
	subscriptions := #().
	isNotifying := false
]

{ #category : 'accessing' }
ObservableValueHolder >> value [
	^ value
]

{ #category : 'accessing' }
ObservableValueHolder >> value: anObject [
	| old |
	old := value.
	value := anObject.
	self valueChanged: old.
	^ anObject
]

{ #category : 'accessing' }
ObservableValueHolder >> rawValue: anObject [
	value := anObject
]

{ #category : 'notifying' }
ObservableValueHolder >> whenChangedDo: aBlock [
	subscriptions := subscriptions copyWith: aBlock
]

{ #category : 'notifying' }
ObservableValueHolder >> valueChanged [
	self valueChanged: value
]

{ #category : 'notifying' }
ObservableValueHolder >> valueChanged: oldValue [
	isNotifying ifTrue: [ ^ self ].
	isNotifying := true.
	[ subscriptions do: [ :each | each cull: value cull: oldValue ] ] ensure: [ isNotifying := false ]
]
