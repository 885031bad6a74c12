"
Each of my instances is a variable of which every process has its own. A subclass is one too: it stands for its sole instance.
A process that has no value, or nil, reads the default. index is my key for Process>>psValueAt:.
"
Class {
	#name : 'ProcessSpecificVariable',
	#superclass : 'Object',
	#instVars : [ 'index' ],
	#classVars : [ 'CreationLock' ],
	#classInstVars : [ 'soleInstance' ],
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'accessing' }
ProcessSpecificVariable class >> value [
	^ self soleInstance value
]

{ #category : 'accessing' }
ProcessSpecificVariable class >> default [
	^ nil
]

{ #category : 'accessing' }
ProcessSpecificVariable class >> soleInstance [
	^ soleInstance ifNil: [ CreationLock critical: [ soleInstance ifNil: [ soleInstance := self new ] ] ]
]

{ #category : 'accessing' }
ProcessSpecificVariable class >> resetSoleInstance [
	"Every process reads the default again."
	soleInstance := nil
]

{ #category : 'testing' }
ProcessSpecificVariable class >> isInheritable [
	"Whether a new process starts with the value that its maker has."
	^ false
]

{ #category : 'class initialization' }
ProcessSpecificVariable class >> initialize [
	CreationLock ifNil: [ CreationLock := Mutex new ]
]

{ #category : 'instance creation' }
ProcessSpecificVariable class >> new [
	^ self basicNew takeIndex initialize; yourself
]

{ #category : 'accessing' }
ProcessSpecificVariable >> value [
	^ self valueOrNil ifNil: [ self default ]
]

{ #category : 'accessing' }
ProcessSpecificVariable >> default [
	^ self class default
]

{ #category : 'accessing' }
ProcessSpecificVariable >> valueOrNil [
	^ Process active psValueAt: self
]

{ #category : 'accessing' }
ProcessSpecificVariable >> index [
	^ index
]

{ #category : 'testing' }
ProcessSpecificVariable >> isInheritable [
	^ self class isInheritable
]

{ #category : 'inheriting' }
ProcessSpecificVariable >> installValue: anObject intoForked: newProcess from: ownerProcess [
	"Sent if I am inheritable, before newProcess starts."
	newProcess psValueAt: self put: anObject
]

{ #category : 'initialization' }
ProcessSpecificVariable >> postMaterialize [
	self takeIndex
]

{ #category : 'private' }
ProcessSpecificVariable >> takeIndex [
	index := self
]
