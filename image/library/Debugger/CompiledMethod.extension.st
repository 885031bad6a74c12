Extension { #name : 'CompiledMethod' }

{ #category : '*Debugger' }
CompiledMethod >> placedSourceCode [
	"My source, with its first line in the columns that it has in my file."
	| prefix |
	prefix := owner name , ' >> '.
	^ (prefix size = (column - 1) ifTrue: [ prefix asString ] ifFalse: [ String new: column - 1 withAll: Character space ]) , source
]

{ #category : '*Debugger' }
CompiledMethod >> coversLine: aNumber [
	^ aNumber between: line and: line + (source lines size max: 1) - 1
]
