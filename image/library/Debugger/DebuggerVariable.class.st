"
A variable or an element, with the value that it had when it was looked at.
"
Class {
	#name : 'DebuggerVariable',
	#superclass : 'Object',
	#instVars : [ 'name', 'value', 'setter' ],
	#package : 'Debugger'
}

{ #category : 'instance creation' }
DebuggerVariable class >> named: aString value: anObject setter: aBlockOrNil [
	^ self new setName: aString value: anObject setter: aBlockOrNil
]

{ #category : 'initialization' }
DebuggerVariable >> setName: aString value: anObject setter: aBlockOrNil [
	name := aString.
	value := anObject.
	setter := aBlockOrNil
]

{ #category : 'accessing' }
DebuggerVariable >> name [
	^ name
]

{ #category : 'accessing' }
DebuggerVariable >> value [
	^ value
]

{ #category : 'accessing' }
DebuggerVariable >> value: anObject [
	setter ifNil: [ ^ self error: name , ' cannot be assigned' ].
	setter value: anObject.
	value := anObject
]
