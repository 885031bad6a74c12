"
The tree of each method that was asked for its #ast, for as long as the method lives.
"
Class {
	#name : 'ASTCache',
	#superclass : 'Object',
	#classVars : [
		'Lock',
		'Trees'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'class initialization' }
ASTCache class >> initialize [
	Lock := Mutex new.
	self reset
]

{ #category : 'accessing' }
ASTCache class >> default [
	^ self
]

{ #category : 'accessing' }
ASTCache class >> at: aMethod [
	| tree |
	(Lock critical: [ Trees at: aMethod ifAbsent: [ nil ] ]) ifNotNil: [ :known | ^ known ].
	tree := aMethod parseTree.
	^ Lock critical: [ Trees at: aMethod ifAbsentPut: [ tree ] ]
]

{ #category : 'accessing' }
ASTCache class >> reset [
	Lock critical: [ Trees := WeakIdentityKeyDictionary new ]
]
