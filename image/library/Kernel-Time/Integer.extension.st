Extension { #name : 'Integer' }

{ #category : '*Kernel-Time' }
Integer >> asYear [
	^ Year year: self
]
