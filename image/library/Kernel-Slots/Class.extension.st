Extension { #name : 'Class' }

{ #category : '*Kernel-Slots' }
Class >> customVariableNamed: aSymbol [
	^ classBindings detect: [ :each | each key == aSymbol and: [ each isCustom ] ] ifNone: [ nil ]
]

{ #category : '*Kernel-Slots' }
Class >> definedVariables [
	"The instance variables and class variables that I declare, without those that I inherit."
	^ self slots asArray , self classVariables asArray
]
