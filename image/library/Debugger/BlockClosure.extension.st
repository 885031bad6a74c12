Extension { #name : 'BlockClosure' }

{ #category : '*Debugger' }
BlockClosure >> replaceCopyOf: aName from: old to: new [
	(self compiledBlock variablesAt: nil) do: [ :each |
		(each first == aName and: [ (self copiedLocal: each second) == old ]) ifTrue: [ self copiedLocal: each second put: new ] ]
]

{ #category : '*Debugger' }
BlockClosure >> copiedLocal: local [
	"Answers me unless that local is a copy of an outer variable."
	<primitive: 'blockLocal'>
	^ self
]

{ #category : '*Debugger' }
BlockClosure >> copiedLocal: local put: anObject [
	"Does nothing unless that local is a copy of an outer variable."
	<primitive: 'debugSetCopy'>
	^ self
]
