Extension { #name : 'CompiledCode' }

{ #category : '*Kernel-Layouts' }
CompiledCode class >> layoutClass [
	^ CompiledMethodLayout
]
