"
The processes of a test. Any of them may add to me, and I keep none alive.
"
Class {
	#name : 'ForkedProcesses',
	#superclass : 'Collection',
	#instVars : [ 'members', 'lock' ],
	#category : 'SUnit',
	#package : 'SUnit'
}

{ #category : 'initialization' }
ForkedProcesses >> initialize [
	members := WeakIdentitySet new.
	lock := Mutex new
]

{ #category : 'adding' }
ForkedProcesses >> add: aProcess [
	^ lock critical: [ members add: aProcess ]
]

{ #category : 'removing' }
ForkedProcesses >> remove: aProcess ifAbsent: aBlock [
	^ lock critical: [ members remove: aProcess ifAbsent: aBlock ]
]

{ #category : 'enumerating' }
ForkedProcesses >> do: aBlock [
	self asArray do: aBlock
]

{ #category : 'converting' }
ForkedProcesses >> asArray [
	^ lock critical: [ members asArray ]
]
