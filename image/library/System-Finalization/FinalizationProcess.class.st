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
	"Answers whether there was any."
	| mourner found |
	found := false.
	Lock critical: [
		[ (mourner := self primitiveFetchMourner) notNil ] whileTrue: [
			found := true.
			FinalizationRegistry default handleErrorsDuring: [ mourner mourn ] ] ].
	^ found
]

{ #category : 'finalization' }
FinalizationProcess class >> collectWith: aBlock [
	"A key outlives the collection that finds it, so it takes a second to clear the weak references to it."
	^ Lock critical: [
		| result |
		result := aBlock value.
		self mournAll ifTrue: [ aBlock value ] ifFalse: [ result ] ]
]

{ #category : 'private' }
FinalizationProcess class >> primitiveFetchMourner [
	<primitive: 172>
	^ nil
]
