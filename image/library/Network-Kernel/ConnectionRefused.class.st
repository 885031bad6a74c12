"
Nothing listens at the address.
"
Class {
	#name : 'ConnectionRefused',
	#superclass : 'NetworkError',
	#instVars : [
		'host',
		'port'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'instance creation' }
ConnectionRefused class >> host: address port: anInteger [
	^ self new setHost: address port: anInteger
]

{ #category : 'accessing' }
ConnectionRefused >> host [
	^ host
]

{ #category : 'accessing' }
ConnectionRefused >> port [
	^ port
]

{ #category : 'private' }
ConnectionRefused >> setHost: address port: anInteger [
	host := address.
	port := anInteger.
	self messageText: 'Connection refused by ' , (NetNameResolver describe: host port: port)
]
