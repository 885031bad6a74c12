"
Any object, for the log.
"
Class {
	#name : 'WrapperSignal',
	#superclass : 'BeaconSignal',
	#instVars : [
		'target'
	],
	#category : 'Beacon',
	#package : 'Beacon'
}

{ #category : 'instance creation' }
WrapperSignal class >> on: anObject [
	^ self new target: anObject; yourself
]

{ #category : 'emitting' }
WrapperSignal class >> emit: anObject [
	(self on: anObject) emit
]

{ #category : 'accessing' }
WrapperSignal >> target [
	^ target
]

{ #category : 'accessing' }
WrapperSignal >> target: anObject [
	target := anObject
]

{ #category : 'accessing' }
WrapperSignal >> name [
	^ target class name
]

{ #category : 'printing' }
WrapperSignal >> printOneLineContentsOn: aStream [
	aStream print: target
]
