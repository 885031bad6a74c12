Extension { #name : 'Behavior' }

{ #category : '*System-Foreign' }
Behavior >> ffiBindingOf: aName [
	"What the name of a type means in my signatures: a variable that holds a type, or nil."
	^ self instanceSide bindingOf: aName asSymbol
]

{ #category : '*System-Foreign' }
Behavior >> newPinned: size [
	^ (self new: size) pinInMemory; yourself
]
