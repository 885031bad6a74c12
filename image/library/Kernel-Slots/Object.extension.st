Extension { #name : 'Object' }

{ #category : '*Kernel-Slots' }
Object >> emulatedVariableAt: aSymbol [
	"A class of the library may list, in a literal Array that #emulatedVariableNames answers, variables that Pharo gives it
	and that it lacks. Methods may then use them."
	^ SlotNotFound signalFor: aSymbol in: self class
]

{ #category : '*Kernel-Slots' }
Object >> emulatedVariableAt: aSymbol put: anObject [
	^ self error: 'The variable ' , aSymbol , ' of ' , self class name , ' can only be read'
]
