Extension { #name : 'Duration' }

{ #category : '*Kernel-Processes' }
Duration >> wait [
	self asDelay wait
]

{ #category : '*Kernel-Processes' }
Duration >> asDelay [
	^ Delay forDuration: self
]
