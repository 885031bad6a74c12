Extension { #name : 'Class' }

{ #category : '*Kernel-Slots' }
Class >> customVariableNamed: aSymbol [
	^ classBindings detect: [ :each | each key == aSymbol and: [ each isCustom ] ] ifNone: [ nil ]
]
