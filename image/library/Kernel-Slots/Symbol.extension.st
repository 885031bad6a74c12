Extension { #name : 'Symbol' }

{ #category : '*Kernel-Slots' }
Symbol >> => variableOrClass [
	^ variableOrClass asVariable name: self; yourself
]

{ #category : '*Kernel-Slots' }
Symbol >> readSlotOf: anObject [
	"The compiler sends this to read the custom slot, custom class variable or emulated variable of my name."
	| class |
	class := MirrorPrimitives classOf: anObject.
	^ class classLayout resolveSlot: self ifFound: [ :slot | slot read: anObject ] ifNone: [
		(self customVariableIn: class) ifNil: [ anObject emulatedVariableAt: self ] ifNotNil: [ :it | it read ] ]
]

{ #category : '*Kernel-Slots' }
Symbol >> writeSlotOf: anObject value: value [
	"The compiler sends this to assign to a variable that #readSlotOf: reads."
	| class |
	class := MirrorPrimitives classOf: anObject.
	class classLayout resolveSlot: self ifFound: [ :slot | slot write: value to: anObject ] ifNone: [
		(self customVariableIn: class) ifNil: [ anObject emulatedVariableAt: self put: value ] ifNotNil: [ :it | it write: value ] ].
	^ value
]

{ #category : '*Kernel-Slots' }
Symbol >> customVariableIn: aClass [
	aClass classForCompiling instanceSide withAllSuperclassesDo: [ :ancestor |
		(ancestor customVariableNamed: self) ifNotNil: [ :found | ^ found ].
		ancestor sharedPools do: [ :pool | (self customVariableIn: pool) ifNotNil: [ :found | ^ found ] ] ].
	^ nil
]
