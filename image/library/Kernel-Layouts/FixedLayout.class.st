"
Instances have named variables, and elements only if those of the superclass have.
"
Class {
	#name : 'FixedLayout',
	#superclass : 'PointerLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
FixedLayout class >> elementKind [
	^ #normal
]

{ #category : 'testing' }
FixedLayout >> isFixedLayout [
	^ true
]
