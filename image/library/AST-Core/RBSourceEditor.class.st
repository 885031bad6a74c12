"
Changes the source of a method no more than its tree has been changed. I parse the source again and compare the two trees, so nodes need not report their changes. edits maps the position of each piece to replace to its last position and its new text.
"
Class {
	#name : 'RBSourceEditor',
	#superclass : 'Object',
	#instVars : [
		'source',
		'edits'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'editing' }
RBSourceEditor class >> sourceFor: aMethodNode [
	"Nil if edits alone do not give that tree."
	^ self new sourceFor: aMethodNode
]

{ #category : 'editing' }
RBSourceEditor >> sourceFor: aMethodNode [
	| original text |
	source := aMethodNode source.
	edits := Dictionary new.
	original := aMethodNode parse: source.
	original = aMethodNode ifTrue: [ ^ source ].
	(original isFaulty not and: [ self editMethod: original into: aMethodNode ]) ifFalse: [ ^ nil ].
	text := self editedSource.
	^ (aMethodNode parse: text) = aMethodNode ifTrue: [ text ]
]

{ #category : 'private' }
RBSourceEditor >> editMethod: old into: new [
	| last |
	old pragmas size = new pragmas size ifFalse: [ ^ false ].
	old numArgs = new numArgs
		ifTrue: [
			self editKeywordsOf: old into: new.
			old arguments with: new arguments do: [ :a :b | self edit: a into: b ] ]
		ifFalse: [
			last := old isUnary ifTrue: [ old selectorNode stop ] ifFalse: [ old arguments last stop ].
			self replace: (old selectorNode start to: last) with: (new spellWith: new argumentNames) ].
	old pragmas with: new pragmas do: [ :a :b | self edit: a into: b ].
	self edit: old body into: new body.
	^ true
]

{ #category : 'private' }
RBSourceEditor >> edit: old into: new [
	old = new ifTrue: [ ^ self ].
	(self has: old theShapeOf: new) ifFalse: [ ^ self replace: old sourceInterval with: (self textOf: new inPlaceOf: old) ].
	old isMessage ifTrue: [ self editKeywordsOf: old into: new ].
	old children with: new children do: [ :a :b | self edit: a into: b ]
]

{ #category : 'private' }
RBSourceEditor >> has: old theShapeOf: new [
	^ old class == new class and: [
		(old label = new label or: [ old isMessage and: [ old precedence = new precedence ] ]) and: [
			old pairChildrenWith: new satisfy: [ :a :b | old isCascade not or: [ self has: a theShapeOf: b ] ] ] ]
]

{ #category : 'private' }
RBSourceEditor >> editKeywordsOf: old into: new [
	old selector == new selector ifFalse: [
		old keywordsIntervals
			with: new keywords
			do: [ :place :each | self replace: place with: each ] ]
]

{ #category : 'private' }
RBSourceEditor >> textOf: new inPlaceOf: old [
	| lineStart tabs text |
	lineStart := old start.
	[ lineStart > 1 and: [ (source at: lineStart - 1) isLineEnding not ] ] whileTrue: [ lineStart := lineStart - 1 ].
	tabs := 0.
	[ (source at: lineStart + tabs ifAbsent: [ nil ]) == Character tab ] whileTrue: [ tabs := tabs + 1 ].
	text := RBSimpleFormatter new indent: tabs; format: (self copy: new keepingCommentsOf: old).
	^ (new isValue and: [ new needsParenthesis ]) ifTrue: [ '(' , text , ')' ] ifFalse: [ text ]
]

{ #category : 'private' }
RBSourceEditor >> copy: new keepingCommentsOf: old [
	"A comment that stands elsewhere in the source stays there, and must not come twice."
	| copy |
	copy := new copy parent: nil.
	copy nodesDo: [ :node |
		node hasComments ifTrue: [
			node comments: (node commentNodes reject: [ :each |
				(each containedBy: old sourceInterval) not and: [ (old methodNode nodeForOffset: each start) = each ] ]) ] ].
	^ copy
]

{ #category : 'private' }
RBSourceEditor >> replace: anInterval with: aString [
	edits at: anInterval start put: anInterval stop -> aString
]

{ #category : 'private' }
RBSourceEditor >> editedSource [
	^ String streamContents: [ :out |
		| next |
		next := 1.
		edits keys sorted do: [ :first |
			out nextPutAll: (source copyFrom: next to: first - 1); nextPutAll: (edits at: first) value.
			next := (edits at: first) key + 1 ].
		out nextPutAll: (source allButFirst: next - 1) ]
]
