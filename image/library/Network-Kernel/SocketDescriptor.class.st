"
The VM's table of open sockets. A handle is an Integer that is drawn afresh in each run, so one from a saved image is simply not open.

Only wait:toWrite:for: waits. Another operation answers nil if it cannot go on yet, and a Message if it fails, which check: turns into an exception. A host is four or sixteen bytes, or the path of a Unix socket.
"
Class {
	#name : 'SocketDescriptor',
	#superclass : 'Object',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'failures' }
SocketDescriptor class >> check: result [
	| class |
	result class == Message ifFalse: [ ^ result ].
	class := NetworkError.
	result selector == #closed ifTrue: [ class := ConnectionClosed ].
	result selector == #timedOut ifTrue: [ class := ConnectionTimedOut ].
	result selector == #refused ifTrue: [ class := ConnectionRefused ].
	result selector == #exhausted ifTrue: [ class := SocketsExhausted ].
	result selector == #insecure ifTrue: [ class := TLSError ].
	^ class signal: result argument
]

{ #category : 'failures' }
SocketDescriptor class >> is: result failure: kind [
	^ result class == Message and: [ result selector == kind ]
]

{ #category : 'failures' }
SocketDescriptor class >> badHost: host port: port [
	^ NetworkError signal: 'Not an address and a port: ' , host printString , ' ' , port printString
]

{ #category : 'opening' }
SocketDescriptor class >> openFor: host datagrams: aBoolean [
	<primitive: 'socketOpen'>
	^ self badHost: host port: 0
]

{ #category : 'opening' }
SocketDescriptor class >> close: handle [
	<primitive: 'socketClose'>
	^ self primitiveFailed
]

{ #category : 'opening' }
SocketDescriptor class >> isOpen: handle [
	<primitive: 'socketIsOpen'>
	^ self primitiveFailed
]

{ #category : 'opening' }
SocketDescriptor class >> bind: handle to: host port: port [
	<primitive: 'socketBind'>
	^ self badHost: host port: port
]

{ #category : 'opening' }
SocketDescriptor class >> connect: handle to: host port: port [
	<primitive: 'socketConnect'>
	^ self badHost: host port: port
]

{ #category : 'opening' }
SocketDescriptor class >> finishConnecting: handle [
	<primitive: 'socketFinishConnecting'>
	^ self primitiveFailed
]

{ #category : 'opening' }
SocketDescriptor class >> listen: handle backlog: count [
	<primitive: 'socketListen'>
	^ NetworkError signal: 'Not a size of a backlog: ' , count printString
]

{ #category : 'opening' }
SocketDescriptor class >> accept: handle [
	<primitive: 'socketAccept'>
	^ self primitiveFailed
]

{ #category : 'opening' }
SocketDescriptor class >> endSending: handle [
	<primitive: 'socketShutDown'>
	^ self primitiveFailed
]

{ #category : 'transferring' }
SocketDescriptor class >> wait: handle toWrite: aBoolean for: microsecondsOrNil [
	"May end early, so the caller must try and see."
	<primitive: 'socketWait'>
	^ self primitiveFailed
]

{ #category : 'transferring' }
SocketDescriptor class >> hasMore: handle [
	"False at the end of the input."
	<primitive: 'socketPeek'>
	^ self primitiveFailed
]

{ #category : 'transferring' }
SocketDescriptor class >> receive: handle atMost: count [
	"A ByteArray, which is empty at the end of the input."
	<primitive: 'socketReceive'>
	^ self error: 'Cannot receive ' , count printString , ' bytes'
]

{ #category : 'transferring' }
SocketDescriptor class >> receiveDatagram: handle [
	"Its bytes, host and port."
	<primitive: 'socketReceiveFrom'>
	^ self primitiveFailed
]

{ #category : 'transferring' }
SocketDescriptor class >> send: handle bytes: bytes from: start to: stop [
	"Answers how many were taken."
	<primitive: 'socketSend'>
	^ self error: 'Only a range of a ByteArray or ByteString can be sent; encode other text first'
]

{ #category : 'transferring' }
SocketDescriptor class >> send: handle datagram: bytes to: host port: port [
	<primitive: 'socketSendTo'>
	^ NetworkError signal: 'A datagram needs bytes, an address and a port'
]

{ #category : 'accessing' }
SocketDescriptor class >> localEnd: handle [
	"A host and a port."
	<primitive: 'socketLocalAddress'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
SocketDescriptor class >> remoteEnd: handle [
	<primitive: 'socketRemoteAddress'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
SocketDescriptor class >> option: handle named: aString [
	<primitive: 'socketOption'>
	^ NetworkError signal: 'There is no socket option ' , aString printString
]

{ #category : 'accessing' }
SocketDescriptor class >> option: handle named: aString put: anInteger [
	<primitive: 'socketSetOption'>
	^ NetworkError signal: 'Cannot set a socket option ' , aString printString , ' to ' , anInteger printString
]

{ #category : 'TLS' }
SocketDescriptor class >> beginTLS: handle server: nameOrNil identity: pem roots: pemOrNil [
	"With no name this end is the server. With no roots nothing is checked."
	<primitive: 'tlsBegin'>
	^ TLSError signal: 'The name of a TLS server must be ASCII'
]

{ #category : 'TLS' }
SocketDescriptor class >> checkIdentity: pem [
	<primitive: 'tlsCheckIdentity'>
	^ self primitiveFailed
]

{ #category : 'TLS' }
SocketDescriptor class >> handshake: handle [
	"True when it is over, false if there is something to flush."
	<primitive: 'tlsHandshake'>
	^ self primitiveFailed
]

{ #category : 'TLS' }
SocketDescriptor class >> flushTLS: handle [
	<primitive: 'tlsFlush'>
	^ self primitiveFailed
]

{ #category : 'TLS' }
SocketDescriptor class >> peerCertificate: handle [
	<primitive: 'tlsPeerCertificate'>
	^ self primitiveFailed
]

{ #category : 'TLS' }
SocketDescriptor class >> randomBytes: count [
	"Fit for secrets."
	<primitive: 'tlsRandomBytes'>
	^ self primitiveFailed
]
