"
Slots that read and write their variables in their own way.
"
Class {
	#name : 'CustomSlotTest',
	#superclass : 'ScratchClassTestCase',
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'tests' }
CustomSlotTest >> testATonelHeaderGivesSlots [
	| gauge |
	gauge := SampleGauge new.
	self assert: gauge level equals: 1.
	self assert: (gauge level: 4) equals: 4.
	self assert: { gauge level. gauge percent. gauge unit. SampleGauge made } equals: #( 8 800 'bar' 0 ).
	self assert: SampleGauge allInstVarNames equals: #( level unit ).
	self assert: SampleGauge slotNames equals: #( level percent unit )
]

{ #category : 'tests' }
CustomSlotTest >> testReflectionGoesThroughTheSlot [
	| gauge |
	gauge := SampleGauge new.
	gauge instVarNamed: #level put: 3.
	self assert: (gauge instVarAt: 1) equals: 6.
	self assert: (gauge readSlotNamed: #percent) equals: 600.
	self assert: (SampleGauge whichSelectorsWrite: #level) equals: #( #level: )
]

{ #category : 'tests' }
CustomSlotTest >> testSubclassesAndBlocksUseTheSlot [
	| class |
	class := self define: #ScratchA under: SampleGauge slots: #( other ).
	class compile: 'fill #( 1 2 ) do: [ :each | other := level := level + each ]. ^ { level. other }'.
	self assert: (class new perform: #fill) equals: #( 12 6 )
]

{ #category : 'tests' }
CustomSlotTest >> testEachUserOfATraitHasItsOwnPlace [
	| trait users |
	trait := (Trait << #TScratch) slots: { #count => LazySlot default: 10 }; package: #Scratch; install.
	trait compile: 'next ^ count := count + 1'.
	users := { self define: #ScratchA using: trait. (Point << #ScratchB) traits: trait; package: #Scratch; install }.
	self assert: (users collect: [ :each | each new next; next ]) equals: #( 12 12 ).
	self assert: (users collect: [ :each | (each slotNamed: #count) index ]) equals: #( 1 3 )
]

{ #category : 'tests' }
CustomSlotTest >> testLiveValuesSurviveAChangeOfSlot [
	| class object |
	class := self define: #ScratchA under: Object slots: #( value ).
	class compile: 'value ^ value'.
	object := class new instVarNamed: #value put: 5; yourself.
	{ #value => ObservableSlot. #value => WeakSlot. #value } do: [ :slot |
		self define: #ScratchA under: Object slots: { #before. slot }.
		self assert: object value equals: 5 ].
	self assert: (object instVarAt: 2) equals: 5
]

{ #category : 'tests' }
CustomSlotTest >> testOtherChangesKeepTheSlots [
	| class |
	class := self define: #ScratchA under: Object slots: { #value => LazySlot default: [ :it | it class name ] }.
	class compile: 'value ^ value'; addInstVarNamed: #more; addClassVarNamed: #Shared.
	self assert: class new value equals: #ScratchA.
	self assert: (class definitionString includesSubstring: '{ #value => LazySlot default: [ :it | it class name ]. #more }')
]

{ #category : 'tests' }
CustomSlotTest >> testInitializationJoinsAnInitializeThatExists [
	| class first |
	class := self define: #ScratchA under: Object slots: #( size ).
	class compile: 'initialize "a | b" <sample> | n | n := 3. size := n'; compile: 'size ^ size'; compile: 'value ^ value'.
	first := class new.
	class addSlot: (#value => InitializedSlot default: [ OrderedCollection new ]).
	self assertEmpty: first value.
	self assert: class new size equals: 3.
	self deny: class new value identicalTo: class new value
]

{ #category : 'tests' }
CustomSlotTest >> testAWeakSlotLetsGo [
	| object |
	object := (self define: #ScratchA under: Object slots: { #value => WeakSlot }) new.
	self assert: (object instVarNamed: #value put: Object new) notNil.
	Smalltalk garbageCollect.
	self assert: (object instVarNamed: #value) isNil
]

{ #category : 'tests' }
CustomSlotTest >> testAnObservableSlotTellsOfWrites [
	| object heard |
	object := ((Object << #ScratchA) traits: TObservable; slots: { #value => ObservableSlot. #plain }; package: #Scratch; install) new.
	object class compile: 'value: new value := new'.
	heard := OrderedCollection new.
	object property: #value whenChangedDo: [ :new :old | heard add: old -> new ].
	object value: 1; property: #value rawValue: 2; value: 3.
	self assert: heard asArray equals: { nil -> 1. 2 -> 3 }.
	self should: [ object property: #plain whenChangedDo: [ ] ] raise: NonObservableSlotError
]

{ #category : 'tests' }
CustomSlotTest >> testBadSlotsAreRefused [
	self should: [ self define: #ScratchA under: Object slots: { #a. #a => ComputedSlot } ] raise: ClassDefinitionError.
	self should: [ self define: #ScratchA under: Object slots: { #self => ComputedSlot } ] raise: ClassDefinitionError.
	self should: [ #a => LazySlot default: Object new ] raise: Error
]

{ #category : 'tests' }
CustomSlotTest >> testATonelHeaderGivesClassVariables [
	SampleGauge classVarNamed: #Scale put: 5.
	self assert: SampleGauge new scale equals: 5.
	self assert: (SampleGauge new forgetScale; scale) equals: #SampleGauge
]

{ #category : 'tests' }
CustomSlotTest >> testAClassVariableKeepsItsValueThroughAChangeOfKind [
	| class |
	class := (Object << #ScratchA) sharedVariables: { #Limit => InitializedClassVariable default: 3 }; package: #Scratch; install.
	class compile: 'next ^ Limit := Limit + 1'.
	self assert: class new next equals: 4.
	(Object << #ScratchA) sharedVariables: { #Limit => WeakClassVariable }; package: #Scratch; install.
	self assert: class new next equals: 5.
	(Object << #ScratchA) sharedVariables: #( Limit ); package: #Scratch; install.
	self assert: class new next equals: 6
]

{ #category : 'tests' }
CustomSlotTest >> testEachProcessHasItsOwnValue [
	| object |
	object := (self define: #ScratchA under: Object slots: { #value => ProcessLocalSlot }) new.
	object instVarNamed: #value put: 1.
	self assert: [ (object instVarNamed: #value) -> (object instVarNamed: #value put: 2) ] future value equals: nil -> 2.
	self assert: (object instVarNamed: #value) equals: 1
]
