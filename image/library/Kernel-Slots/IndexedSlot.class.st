"
A slot that has a field in each instance. A subclass changes what is kept there by overriding #read: and #write:to:, and reaches the field through super.
"
Class {
	#name : 'IndexedSlot',
	#superclass : 'Slot',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}

{ #category : 'accessing' }
IndexedSlot >> index [
	^ owningClass instVarIndexFor: name
]

{ #category : 'reading and writing' }
IndexedSlot >> read: anObject [
	^ MirrorPrimitives fixedFieldOf: anObject at: self index
]

{ #category : 'reading and writing' }
IndexedSlot >> write: value to: anObject [
	^ MirrorPrimitives fixedFieldOf: anObject at: self index put: value
]

{ #category : 'testing' }
IndexedSlot >> isVirtual [
	^ false
]
