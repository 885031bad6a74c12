"
Instances have elements that refer to any objects.
"
Class {
	#name : 'VariableLayout',
	#superclass : 'PointerLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
VariableLayout class >> elementKind [
	^ #variable
]

{ #category : 'testing' }
VariableLayout >> isVariable [
	^ true
]
