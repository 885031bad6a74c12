"
Instances have elements that turn to nil when nothing else refers to their objects.
"
Class {
	#name : 'WeakLayout',
	#superclass : 'VariableLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
WeakLayout class >> elementKind [
	^ #weak
]

{ #category : 'testing' }
WeakLayout >> isWeak [
	^ true
]
