"
What #classLayout says of a class.
"
Class {
	#name : 'ClassLayoutTest',
	#superclass : 'ScratchClassTestCase',
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'tests' }
ClassLayoutTest >> testEachShapeHasItsLayout [
	self
		assert: ({ Point. Array. WeakArray. ByteArray. WideString. SmallInteger. CompiledMethod. Point class } collect: [ :each | each classLayout class ])
		equals: { FixedLayout. VariableLayout. WeakLayout. ByteLayout. WordLayout. ImmediateLayout. CompiledMethodLayout. FixedLayout }.
	self assert: WeakArray classLayout isVariable.
	self assert: WideString classLayout bytesPerSlot equals: 4.
	self assertEmpty: ByteArray classLayout allSlots
]

{ #category : 'tests' }
ClassLayoutTest >> testSlotsAreOwnOrInherited [
	| parent layout |
	parent := self define: #ScratchA under: Object slots: #( a ).
	layout := (self define: #ScratchB under: parent slots: #( b c )) classLayout.
	self assert: layout instVarNames equals: #( b c ).
	self assert: (layout allSlots collect: [ :each | each index ]) equals: #( 1 2 3 ).
	self assert: (layout resolveSlot: 'a') owningClass identicalTo: parent.
	self should: [ layout resolveSlot: #d ] raise: SlotNotFound
]

{ #category : 'tests' }
ClassLayoutTest >> testALayoutLastsAsLongAsTheShape [
	| parent child before |
	parent := self define: #ScratchA under: Object slots: #( a ).
	child := self define: #ScratchB under: parent slots: #( b ).
	before := child classLayout.
	child compile: 'b ^ b'.
	self assert: child classLayout identicalTo: before.
	parent addSlot: #z asSlot.
	self assert: child allSlotNames equals: #( a z b ).
	self assert: (before resolveSlot: #b) index equals: 3
]

{ #category : 'tests' }
ClassLayoutTest >> testALayoutThatTheVMLacksIsRefused [
	self should: [ (Object << #ScratchA) layout: DoubleWordLayout ] raise: ClassDefinitionError
]

{ #category : 'tests' }
ClassLayoutTest >> testATraitWithStateJoinsAClassWithInstances [
	| class trait crate |
	class := self define: #ScratchA under: Object slots: #( weight ).
	trait := Trait named: #TScratch instanceVariableNames: 'label' package: 'Scratch'.
	trait compile: 'label ^ label'.
	crate := class new instVarNamed: #weight put: 12; yourself.
	Object subclass: #ScratchA uses: trait instanceVariableNames: 'weight' classVariableNames: '' package: 'Scratch'.
	self assert: { crate perform: #label. crate instVarNamed: #weight } equals: #( nil 12 ).
	self assert: (class slotNamed: #label) definingClass identicalTo: trait.
	self assert: (class localSlots collect: [ :each | each name ]) equals: #( weight )
]

{ #category : 'tests' }
ClassLayoutTest >> testShadowingVariables [
	| class |
	class := ((Object << #ScratchShadows) slots: #( plain Set ); sharedVariables: #( Unheard Bag ); package: 'Scratch') install.
	[ self assert: class definedVariables size equals: 4.
	self assertCollection: (class definedVariables select: #isShadowing thenCollect: #name) hasSameElements: #( Set Bag ) ]
		ensure: [ class removeFromSystem ]
]
