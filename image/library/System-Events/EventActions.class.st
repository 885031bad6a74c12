"
The actions that objects have for their events, by object and then by event. All processes share it, so it has a lock.
An object's map is replaced, and never changed in place.
"
Class {
	#name : 'EventActions',
	#superclass : 'Object',
	#classVars : [ 'Lock', 'Table' ],
	#category : 'System-Events',
	#package : 'System-Events'
}

{ #category : 'class initialization' }
EventActions class >> initialize [
	Lock := Mutex new.
	Table := WeakIdentityKeyDictionary new
]

{ #category : 'accessing' }
EventActions class >> of: anObject [
	^ Lock critical: [ Table at: anObject ifAbsent: [ IdentityDictionary new ] ]
]

{ #category : 'accessing' }
EventActions class >> of: anObject update: aBlock [
	"aBlock changes a copy of the map. Events that it leaves with no action are dropped."
	Lock critical: [
		| map |
		map := (self of: anObject) copy.
		aBlock value: map.
		map := (map collect: [ :actions | actions select: [ :each | each isBlock or: [ each isValid ] ] ]) reject: [ :actions | actions isEmpty ].
		map ifEmpty: [ Table removeKey: anObject ifAbsent: [  ] ] ifNotEmpty: [ Table at: anObject put: map ] ]
]
