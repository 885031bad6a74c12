"
The value of a block that is being evaluated in another process.
"
Class {
	#name : 'Future',
	#superclass : 'Object',
	#instVars : [ 'done', 'process', 'result', 'error', 'isResolved' ],
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
Future class >> of: aBlock [
	^ self new start: aBlock
]

{ #category : 'accessing' }
Future >> value [
	"Waits for the result. If the block ended with an error, signals that here."
	self wait.
	error ifNotNil: [ ^ error copy dispatch ].
	^ result
]

{ #category : 'accessing' }
Future >> wait [
	isResolved ifFalse: [ done critical: [ ] ]
]

{ #category : 'accessing' }
Future >> isDone [
	^ isResolved
]

{ #category : 'accessing' }
Future >> cancel [
	"Terminates the block's process. #value is then an error."
	process terminate.
	self resolve
]

{ #category : 'private' }
Future >> start: aBlock [
	done := Semaphore new.
	isResolved := false.
	error := Error new messageText: 'The process of this future was terminated'; yourself.
	process := [ [ self evaluate: aBlock ] ensure: [ self resolve ] ] fork
]

{ #category : 'private' }
Future >> evaluate: aBlock [
	[ result := aBlock value. error := nil ] on: Error do: [ :exception | error := exception ]
]

{ #category : 'private' }
Future >> resolve [
	isResolved := true.
	done signal
]
