"
An instance does not keep the object in its first variable, its key, alive; nor the others, unless something else holds that key. When nothing does, the instance is sent #mourn, once, and holds all its variables as any object does.
"
Class {
	#name : 'EphemeronLayout',
	#superclass : 'PointerLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}

{ #category : 'accessing' }
EphemeronLayout class >> elementKind [
	^ #ephemeron
]
