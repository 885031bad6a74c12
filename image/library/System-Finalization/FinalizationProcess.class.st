"
Sends #mourn to the ephemerons whose keys the collector has found to have no other holder. Smalltalk garbageCollect does that itself. After any other collection a process is started for it.

Lock is held meanwhile, so that garbageCollect does not return while another process is still at it.
"
Class {
	#name : 'FinalizationProcess',
	#superclass : 'Object',
	#classVars : [ 'Lock' ],
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'class initialization' }
FinalizationProcess class >> initialize [
	Lock := Mutex new
]

{ #category : 'finalization' }
FinalizationProcess class >> mournAll [
	| mourner |
	Lock critical: [
		[ (mourner := self primitiveFetchMourner) notNil ] whileTrue: [
			FinalizationRegistry default handleErrorsDuring: [ mourner mourn ] ] ]
]

{ #category : 'private' }
FinalizationProcess class >> primitiveFetchMourner [
	<primitive: 172>
	^ nil
]
