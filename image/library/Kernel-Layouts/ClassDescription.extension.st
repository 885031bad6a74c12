Extension { #name : 'ClassDescription' }

{ #category : '*Kernel-Layouts' }
ClassDescription >> makeOwnSlots [
	"A custom slot that I declare is used as it is. Of a trait's I get a copy."
	| made |
	made := (declaredNames collect: [ :each | Slot fromDeclaration: each ]) asOrderedCollection.
	self effectiveTraits do: [ :trait |
		trait classLayout slots do: [ :slot |
			((slot isVirtual or: [ instVarNames includes: slot name ]) and: [ made noneSatisfy: [ :each | each name == slot name ] ])
				ifTrue: [ made add: slot copy ] ] ].
	made do: [ :each | each owningClass: self ].
	^ made asArray
]
