"
Sends finalize to the finalizers of objects that have died.
Finalizers run in the process that sends Smalltalk garbageCollect, or that first adds to the registry after a collection; never in the background, where they would race with the program.
A finalizer may refer to its object. entries maps each object, weakly, to an Array of finalizers.
"
Class {
	#name : 'FinalizationRegistry',
	#superclass : 'Object',
	#instVars : [ 'entries', 'lock', 'collectorWatch', 'errorHandler' ],
	#classVars : [ 'Default', 'Registries', 'RegistriesLock' ],
	#category : 'System-Finalization',
	#package : 'System-Finalization'
}

{ #category : 'class initialization' }
FinalizationRegistry class >> initialize [
	RegistriesLock := Mutex new.
	Registries := WeakIdentitySet new.
	Default := self new
]

{ #category : 'accessing' }
FinalizationRegistry class >> default [
	^ Default
]

{ #category : 'finalization' }
FinalizationRegistry class >> finalizeAll [
	(RegistriesLock critical: [ Registries asArray ]) do: [ :each | each finalizeValues ]
]

{ #category : 'initialization' }
FinalizationRegistry >> initialize [
	entries := FinalizerTable new.
	lock := Mutex new.
	collectorWatch := CollectorWatch new.
	RegistriesLock critical: [ Registries add: self ]
]

{ #category : 'accessing' }
FinalizationRegistry >> size [
	^ self keys size
]

{ #category : 'accessing' }
FinalizationRegistry >> keys [
	^ (lock critical: [ entries keys ]) copyWithout: nil
]

{ #category : 'accessing' }
FinalizationRegistry >> errorHandler [
	^ errorHandler ifNil: [ self ]
]

{ #category : 'accessing' }
FinalizationRegistry >> errorHandler: anObject [
	"It is sent #handleErrorsDuring: with a block that runs one finalizer."
	errorHandler := anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> values [
	^ (lock critical: [ entries values ]) flatCollect: [ :finalizers | finalizers ]
]

{ #category : 'accessing' }
FinalizationRegistry >> valuesDo: aBlock [
	self values do: aBlock
]

{ #category : 'testing' }
FinalizationRegistry >> isEmpty [
	^ self size = 0
]

{ #category : 'testing' }
FinalizationRegistry >> includes: anObject [
	^ lock critical: [ entries includesKey: anObject ]
]

{ #category : 'adding' }
FinalizationRegistry >> add: anObject [
	^ self add: anObject finalizer: anObject executor
]

{ #category : 'adding' }
FinalizationRegistry >> add: anObject executor: finalizer [
	^ self add: anObject finalizer: finalizer
]

{ #category : 'adding' }
FinalizationRegistry >> add: anObject finalizer: finalizer [
	"A copy stands in for an object that is its own finalizer."
	| held |
	held := finalizer == anObject ifTrue: [ anObject executor ] ifFalse: [ finalizer ].
	lock critical: [ entries at: anObject put: ((entries at: anObject ifAbsent: [ #() ]) copyWith: held) ].
	collectorWatch hasCollected ifTrue: [ self finalizeValues ].
	^ anObject
]

{ #category : 'removing' }
FinalizationRegistry >> remove: anObject [
	^ self remove: anObject ifAbsent: [ NotFound signalFor: anObject in: self ]
]

{ #category : 'removing' }
FinalizationRegistry >> remove: anObject ifAbsent: aBlock [
	"Forgets anObject without finalizing it."
	^ (lock critical: [ entries removeKey: anObject ifAbsent: [ nil ] ]) ifNil: [ aBlock value ] ifNotNil: [ anObject ]
]

{ #category : 'removing' }
FinalizationRegistry >> removeAll [
	lock critical: [ entries removeAll ]
]

{ #category : 'finalization' }
FinalizationRegistry >> finalizeValues [
	collectorWatch := CollectorWatch new.
	FinalizationProcess mournAll.
	(lock critical: [ entries takeOrphans ]) do: [ :finalizer | self errorHandler handleErrorsDuring: [ finalizer finalize ] ]
]

{ #category : 'finalization' }
FinalizationRegistry >> handleErrorsDuring: aBlock [
	"A finalizer that fails is reported, and does not stop the others."
	aBlock on: Error do: [ :error | Stdio stderr nextPutAll: 'A finalizer failed: '; nextPutAll: error description; lf; flush ]
]
