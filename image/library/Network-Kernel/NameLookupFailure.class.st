"
A host's name has no address.
"
Class {
	#name : 'NameLookupFailure',
	#superclass : 'NetworkError',
	#instVars : [
		'hostName'
	],
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'signaling' }
NameLookupFailure class >> signalFor: aString [
	^ self new hostName: aString; signal: 'Cannot find the host ' , aString printString
]

{ #category : 'accessing' }
NameLookupFailure >> hostName [
	^ hostName
]

{ #category : 'accessing' }
NameLookupFailure >> hostName: aString [
	hostName := aString
]
