Extension { #name : 'File' }

{ #category : '*System-Finalization' }
File class >> initialize [
	Registry := FinalizationRegistry new
]

{ #category : '*System-Finalization' }
File class >> registry [
	"The open streams, whose files are closed if they are dropped."
	^ Registry
]
