"
Tests LinkedList, Stack and DoubleLinkedList.
"
Class {
	#name : 'LinkingTest',
	#superclass : 'TestCase',
	#category : 'Collections-Linked-Tests',
	#package : 'Collections-Linked-Tests'
}

{ #category : 'tests' }
LinkingTest >> testEditsKeepTheEndsAndIndexesRight [
	| list |
	list := #(1 2 3 4) asLinkedList.
	self assert: (list at: 3) equals: 3.
	list removeFirst; removeLast; addLast: 5; add: 6 before: 2; add: 7 after: 5.
	self assert: ((1 to: list size) collect: [ :index | list at: index ]) equals: #(6 2 3 5 7).
	list removeAllSuchThat: [ :each | each odd ].
	self assert: { list first. list last. list size } equals: #(6 2 2)
]

{ #category : 'tests' }
LinkingTest >> testDerivedListsLeaveTheLinksAlone [
	| links list |
	links := { Link new. Link new. Link new }.
	list := links asLinkedList.
	list reversed; copy; select: [ :each | each ~~ links second ]; copyWithAll: list.
	self assert: list asArray equals: links.
	self assert: list firstLink identicalTo: links first
]

{ #category : 'tests' }
LinkingTest >> testStack [
	| stack |
	stack := Stack new push: 1; push: 2; yourself.
	self assert: { stack top. stack pop. stack pop } equals: #(2 2 1).
	self should: [ stack pop ] raise: CollectionIsEmpty
]

{ #category : 'tests' }
LinkingTest >> testRemovingByLink [
	| list link |
	list := DoubleLinkedList withAll: #(1 3).
	link := list add: 2 afterLink: list firstLink.
	self assert: list asArray equals: #(1 2 3).
	list removeLink: link.
	self assert: list lastLink previousLink value equals: 1.
	self should: [ list removeLink: link ] raise: NotFound
]

{ #category : 'tests' }
LinkingTest >> testDeepCopies [
	{ LinkedList. DoubleLinkedList } do: [ :kind |
		| list copy |
		list := kind with: 'a' copy with: 'b' copy.
		copy := list deepCopy.
		copy addLast: 'c'.
		copy first at: 1 put: $z.
		self assert: copy asArray equals: #('z' 'b' 'c').
		self assert: list asArray equals: #('a' 'b') ]
]
