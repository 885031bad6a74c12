"
A comment. My value is what stands between its quotes.
"
Class {
	#name : 'RBCommentToken',
	#superclass : 'RBValueToken',
	#instVars : [
		'stopPosition'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'instance creation' }
RBCommentToken class >> value: aString start: first stop: last [
	^ (self value: aString start: first) setStop: last
]

{ #category : 'initialization' }
RBCommentToken >> setStop: last [
	stopPosition := last
]

{ #category : 'accessing' }
RBCommentToken >> length [
	^ stopPosition - self start + 1
]

{ #category : 'testing' }
RBCommentToken >> isComment [
	^ true
]
