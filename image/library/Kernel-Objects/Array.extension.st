Extension { #name : 'Array' }

{ #category : '*Kernel-Objects' }
Array >> elementsForwardIdentityTo: others copyHash: aBoolean [
	"Like #elementsForwardIdentityTo:, but with false each of others keeps its own identity hash."

	<primitive: 72>
	self errorCannotBecome: others
]
