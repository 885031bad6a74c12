"
Instances are encoded in the reference itself. Only the VM can provide such classes.
"
Class {
	#name : 'ImmediateLayout',
	#superclass : 'ObjectLayout',
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
ImmediateLayout class >> elementKind [
	^ #immediate
]
