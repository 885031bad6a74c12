"
A stream of characters on a connection, or of bytes after binary.

A read that the connection's end cuts short signals ConnectionClosed. After shouldSignal: false it answers what there was, as it does when the time runs out.
"
Class {
	#name : 'SocketStream',
	#superclass : 'BufferedSocketStream',
	#instVars : [
		'shouldSignal'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'initialization' }
SocketStream >> initialize [
	super initialize.
	isBinary := false.
	autoFlush := shouldSignal := true
]

{ #category : 'accessing' }
SocketStream >> shouldSignal [
	^ shouldSignal
]

{ #category : 'accessing' }
SocketStream >> shouldSignal: aBoolean [
	shouldSignal := aBoolean
]

{ #category : 'accessing' }
SocketStream >> shouldTimeout [
	^ timeout notNil
]

{ #category : 'reading' }
SocketStream >> receiveData [
	self fill ifFalse: [ self inputEnded ]
]

{ #category : 'reading' }
SocketStream >> receiveData: count [
	[ self inBufferSize < count and: [ self fill or: [ self inputEnded ] ] ] whileTrue
]

{ #category : 'reading' }
SocketStream >> receiveAvailableData [
	socket dataAvailable ifTrue: [ self fill ]
]

{ #category : 'reading' }
SocketStream >> fill [
	^ shouldSignal ifTrue: [ super fill ] ifFalse: [ [ super fill ] on: ConnectionTimedOut do: [ false ] ]
]

{ #category : 'private' }
SocketStream >> inputEnded [
	^ shouldSignal and: [ ConnectionClosed signal: 'The connection ended with no more data' ]
]

{ #category : 'private' }
SocketStream >> whileSending: aBlock [
	shouldSignal ifTrue: aBlock ifFalse: [ aBlock on: ConnectionClosed , ConnectionTimedOut do: [ ] ]
]
