"
Changing classes through their method dictionaries, with methods and with other objects.
"
Class {
	#name : 'MethodDictionaryTest',
	#superclass : 'ScratchClassTestCase',
	#instVars : [
		'class'
	],
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'running' }
MethodDictionaryTest >> setUp [
	super setUp.
	class := self define: #ScratchA under: Object slots: #( a ).
	class compile: 'value ^ 1'; compile: 'at: x put: y ^ x + y' classified: 'adding'
]

{ #category : 'tests' }
MethodDictionaryTest >> testItShowsLaterChanges [
	| dictionary |
	dictionary := class methodDict.
	class compile: 'size ^ 2'; removeSelector: #value.
	self assert: dictionary keys equals: #( #at:put: #size ).
	self assert: (dictionary select: [ :each | each numArgs = 0 ]) keys equals: #( size ).
	self assert: (dictionary at: #size) identicalTo: class >> #size
]

{ #category : 'tests' }
MethodDictionaryTest >> testChangingItChangesTheClass [
	class methodDict at: #size put: class >> #value; removeKey: #value.
	self assert: class new size equals: 1.
	self deny: (class includesSelector: #value).
	self should: [ class methodDict at: #size put: class >> #at:put: ] raise: ClassDefinitionError
]

{ #category : 'tests' }
MethodDictionaryTest >> testACopyIsItsOwn [
	| saved |
	saved := class methodDict copy.
	class methodDict removeAll.
	class compile: 'size ^ 2'.
	self assert: saved size equals: 2.
	class methodDict: saved.
	self assert: class selectors equals: #( value #at:put: )
]

{ #category : 'tests' }
MethodDictionaryTest >> testAnObjectRunsInThePlaceOfAMethod [
	| original wrapper |
	original := class >> #at:put:.
	wrapper := SampleMethodWrapper around: original.
	class methodDict at: #at:put: put: wrapper.
	self assert: (class new at: 3 put: 4) equals: 7.
	self assert: class >> #at:put: identicalTo: wrapper.
	self assert: (class protocolNameOfSelector: #at:put:) equals: #adding.
	class methodDict at: #at:put: put: original.
	class new at: 5 put: 6.
	self assert: class >> #at:put: identicalTo: original.
	self assert: wrapper calls equals: { #at:put: -> #( 3 4 ) }
]

{ #category : 'tests' }
MethodDictionaryTest >> testAnObjectStaysThroughAChangeOfShape [
	| wrapper |
	wrapper := SampleMethodWrapper around: class >> #at:put:.
	class addSelector: #+ withMethod: (SampleMethodWrapper around: Object >> #=); addSelector: #at:put: withMethod: wrapper.
	class addInstVarNamed: #b.
	self assert: (class new at: 1 put: 1) equals: 2.
	self assert: class new + 1 equals: false.
	self assert: wrapper calls size equals: 1
]

{ #category : 'tests' }
MethodDictionaryTest >> testAMethodFromBeforeAChangeOfShapeIsRefitted [
	| old |
	old := class >> (class compile: 'value ^ a').
	self define: #ScratchA under: Object slots: #( z a ).
	class methodDict at: #value put: old.
	self assert: (class new instVarNamed: #a put: 5; value) equals: 5
]

{ #category : 'tests' }
MethodDictionaryTest >> testMethodsAndClassesHaveProperties [
	| method twin |
	method := class >> #value.
	method propertyAt: #cost put: 3.
	twin := method copy.
	twin propertyAt: #cost put: 4.
	self assert: (method propertyAt: #cost ifAbsentPut: [ 5 ]) equals: 3.
	self assert: (method removeProperty: #cost) equals: 3.
	self deny: method hasProperties.
	self assert: (twin propertyAt: #cost) equals: 4.
	class propertyAt: #cost put: 6.
	class class addInstVarNamed: #extra.
	self assert: (class propertyAt: #cost) equals: 6
]
