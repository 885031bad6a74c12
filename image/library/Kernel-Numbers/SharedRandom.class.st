"
I am a Random that several processes may draw from at once. Until I am given a seed I keep no state and
ask the VM for every number, so that a saved image does not repeat the numbers of its last run.
"
Class {
	#name : 'SharedRandom',
	#superclass : 'Random',
	#instVars : [ 'lock' ],
	#classVars : [ 'Global' ],
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'accessing' }
SharedRandom class >> globalGenerator [
	^ Global ifNil: [ Global := self new ]
]

{ #category : 'initialization' }
SharedRandom >> useClockBasedSeed [
	lock := seed := nil
]

{ #category : 'accessing' }
SharedRandom >> seed: aNumber [
	super seed: aNumber.
	lock ifNil: [ lock := Mutex new ]
]

{ #category : 'private' }
SharedRandom >> nextWord [
	^ lock ifNil: [ self systemSeed bitAnd: 16rFFFFFFFF ] ifNotNil: [ :mutex | mutex critical: [ super nextWord ] ]
]
