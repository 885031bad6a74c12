Extension { #name : 'Object' }

{ #category : '*Kernel-Exceptions' }
Object >> handles: anException [
	"Only classes and sets of exceptions select any."
	^ false
]
