"
Answers a node that returns the value of the one that it is given.
"
Class {
	#name : 'RBReturnNodeAdderVisitor',
	#superclass : 'RBProgramNodeVisitor',
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'visiting' }
RBReturnNodeAdderVisitor >> visitNode: aNode [
	^ (aNode isSequence or: [ aNode isMethod ]) ifTrue: [ aNode addReturn; yourself ] ifFalse: [ aNode asReturn ]
]
