Extension { #name : 'BlockClosure' }

{ #category : '*Debugger' }
BlockClosure >> copiedLocal: local put: anObject [
	"Does nothing unless that local is a copy of an outer variable."
	<primitive: 'debugSetCopy'>
	^ self
]
