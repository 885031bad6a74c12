Extension { #name : 'HashedCollection' }

{ #category : '*System-Graphs' }
HashedCollection >> postMaterialize [
	"ObjectGraph sends this to what it has read. Symbols and classes hash differently in each run."
	self rehash
]
