"
Has a server on loopback, which answers the path of each request, and a client for it.
"
Class {
	#name : 'HttpTestCase',
	#superclass : 'TestCase',
	#instVars : [
		'server',
		'client'
	],
	#category : 'Zinc-HTTP-Tests',
	#package : 'Zinc-HTTP-Tests'
}

{ #category : 'testing' }
HttpTestCase class >> isAbstract [
	^ self == HttpTestCase
]

{ #category : 'running' }
HttpTestCase >> setUp [
	super setUp.
	server := self newServer.
	client := ZnClient new url: server localUrl; yourself
]

{ #category : 'running' }
HttpTestCase >> tearDown [
	client close.
	server stopWithin: 5.
	super tearDown
]

{ #category : 'fixtures' }
HttpTestCase >> newServer [
	^ (ZnServer on: 0)
		bindingAddress: NetNameResolver loopBackAddress;
		logServerErrorDetails: false;
		onRequestRespond: [ :request | ZnResponse ok: (ZnEntity text: request uri pathPrintString) ];
		start;
		yourself
]

{ #category : 'fixtures' }
HttpTestCase >> answer: aBlock [
	"With the text of what aBlock answers."
	server onRequestRespond: [ :request | ZnResponse ok: (ZnEntity text: (aBlock cull: request) asString) ]
]

{ #category : 'fixtures' }
HttpTestCase >> connectionDo: aBlock [
	| stream |
	stream := SocketStream openConnectionToHost: NetNameResolver loopBackAddress port: server port.
	^ [ aBlock value: stream ] ensure: [ stream destroy ]
]

{ #category : 'fixtures' }
HttpTestCase >> lines: aString [
	"A bar stands for CR LF."
	^ aString copyReplaceAll: '|' with: String crlf
]

{ #category : 'fixtures' }
HttpTestCase >> exchange: aString [
	"All that the server answers to it."
	^ self connectionDo: [ :stream |
		stream nextPutAllFlush: (self lines: aString).
		stream socket close.
		stream upToEnd ]
]

{ #category : 'fixtures' }
HttpTestCase >> codesFor: aString [
	| in |
	in := (self exchange: aString) asByteArray readStream.
	^ Array streamContents: [ :out | [ in atEnd ] whileFalse: [ out nextPut: (ZnResponse readFrom: in) code ] ]
]

{ #category : 'fixtures' }
HttpTestCase >> withRawAnswer: aString do: aBlock [
	"aBlock gets the URL of a peer that answers just that, and a future of the request's head."
	| listener head |
	listener := Socket newTCP listenOn: 0 backlogSize: 1 interface: NetNameResolver loopBackAddress.
	head := [
		| stream text |
		stream := SocketStream on: (listener waitForAcceptFor: 10).
		text := stream upToAll: (self lines: '||').
		stream nextPutAll: (self lines: aString); close.
		text ] future.
	[ aBlock cull: 'http://127.0.0.1:' , listener localPort printString cull: head ] ensure: [ listener destroy ]
]
