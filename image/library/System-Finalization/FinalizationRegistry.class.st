"
Sends finalize to the finalizers of objects that have died.
Finalizers run in the process that sends Smalltalk garbageCollect, or that next adds to the registry; never in the background, where they would race with the program.
A finalizer may refer to its object. entries maps each object to an Array of finalizers, and orphans has the finalizers that are due.
"
Class {
	#name : 'FinalizationRegistry',
	#superclass : 'Object',
	#instVars : [ 'entries', 'lock', 'orphans', 'errorHandler' ],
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
	FinalizationProcess mournAll.
	(RegistriesLock critical: [ Registries asArray ]) do: [ :each | each finalizeValues ]
]

{ #category : 'initialization' }
FinalizationRegistry >> initialize [
	entries := FinalizerTable new.
	lock := Mutex new.
	orphans := OrderedCollection new.
	RegistriesLock critical: [ Registries add: self ]
]

{ #category : 'accessing' }
FinalizationRegistry >> size [
	^ self keys size
]

{ #category : 'accessing' }
FinalizationRegistry >> keys [
	^ lock critical: [ entries keys ]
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
	| held isDue |
	held := finalizer == anObject ifTrue: [ anObject executor ] ifFalse: [ finalizer ].
	lock critical: [
		entries at: anObject put: ((entries at: anObject ifAbsent: [ #() ]) copyWith: held).
		(entries associationAt: anObject) container: self.
		isDue := orphans notEmpty ].
	isDue ifTrue: [ self finalizeValues ].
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
	| due |
	lock critical: [ due := orphans. orphans := OrderedCollection new ].
	due do: [ :finalizer | self errorHandler handleErrorsDuring: [ finalizer finalize ] ]
]

{ #category : 'finalization' }
FinalizationRegistry >> orphan: anEntry [
	"Unless its object has been removed meanwhile."
	lock critical: [
		(entries associationAt: anEntry key ifAbsent: [ nil ]) == anEntry ifTrue: [ orphans addAll: (entries removeKey: anEntry key) ] ]
]

{ #category : 'finalization' }
FinalizationRegistry >> handleErrorsDuring: aBlock [
	"A finalizer that fails is reported, and does not stop the others."
	aBlock on: Error do: [ :error | Stdio stderr nextPutAll: 'A finalizer failed: '; nextPutAll: error description; lf; flush ]
]
