"
A program that this one has started, as the VM knows it. status is what the system's wait gave, or nil so far.
"
Class {
	#name : 'ChildProcess',
	#superclass : 'Object',
	#instVars : [
		'handle',
		'pid',
		'status',
		'lock'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'instance creation' }
ChildProcess class >> start: path arguments: words environment: aDictionary directory: directory channels: handles [
	"words begin with the program's name. directory, and the handle for each standard stream, may be nil to inherit ours."
	| variables result |
	variables := aDictionary associations flatCollect: [ :each | { each key. each value } ] as: Array.
	result := self primitiveStart: path arguments: words variables: variables directory: directory channels: handles.
	result isInteger ifTrue: [ ^ (FileException forOpening: words first code: result) signal ].
	^ self basicNew setHandle: result first pid: result last
]

{ #category : 'private' }
ChildProcess class >> primitiveStart: path arguments: words variables: variables directory: directory channels: handles [
	<primitive: 'childStart'>
	^ self error: 'A command, its arguments and its environment must be Strings'
]

{ #category : 'initialization' }
ChildProcess >> setHandle: anInteger pid: id [
	handle := anInteger.
	pid := id.
	lock := Mutex new
]

{ #category : 'accessing' }
ChildProcess >> pid [
	^ pid
]

{ #category : 'accessing' }
ChildProcess >> status [
	"The VM tells it only once."
	^ lock critical: [ status ifNil: [ status := self check: (self statusOf: handle) ] ]
]

{ #category : 'signalling' }
ChildProcess >> signal: name [
	"name is without SIG. Does nothing to a child that has ended."
	self check: (self send: handle signal: name)
]

{ #category : 'waiting' }
ChildProcess >> watchDuring: aBlock [
	"aBlock takes an Array with a channel that is ready when I end. It is empty if the system has none to give."
	| watch |
	watch := self watch: handle.
	watch < 0 ifTrue: [ ^ aBlock value: #(  ) ].
	^ [ aBlock value: { watch } ] ensure: [ Channel close: watch ]
]

{ #category : 'private' }
ChildProcess >> check: result [
	^ (result notNil and: [ result < 0 ]) ifTrue: [ (FileException for: 'process ' , pid printString code: result) signal ] ifFalse: [ result ]
]

{ #category : 'private' }
ChildProcess >> statusOf: child [
	<primitive: 'childStatus'>
	^ self primitiveFailed
]

{ #category : 'private' }
ChildProcess >> send: child signal: name [
	<primitive: 'childSignal'>
	^ self error: 'There is no signal ' , name printString
]

{ #category : 'private' }
ChildProcess >> watch: child [
	<primitive: 'childWatch'>
	^ self primitiveFailed
]
