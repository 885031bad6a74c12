"
A stream of bytes on a connection. Output goes out when it is flushed. Reading one byte beyond the end signals ConnectionClosed.
"
Class {
	#name : 'ZdcAbstractSocketStream',
	#superclass : 'BufferedSocketStream',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'accessing' }
ZdcAbstractSocketStream >> shouldSignal: aBoolean [
	"I always do."
]

{ #category : 'reading' }
ZdcAbstractSocketStream >> next [
	^ super next ifNil: [ ConnectionClosed signal: 'The connection ended with no more data' ]
]
