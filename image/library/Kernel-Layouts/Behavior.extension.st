Extension { #name : 'Behavior' }

{ #category : '*Kernel-Layouts' }
Behavior >> classLayout [
	^ LayoutCache layoutOf: self key: layout
]

{ #category : '*Kernel-Layouts' }
Behavior >> layoutClass [
	^ ObjectLayout forElementKind: elementKind
]

{ #category : '*Kernel-Layouts' }
Behavior >> initializeSlots: anObject [
	self classLayout initializeInstance: anObject
]

{ #category : '*Kernel-Layouts' }
Behavior >> makeOwnSlots [
	^ instVarNames collect: [ :each | InstanceVariableSlot named: each in: self ]
]
