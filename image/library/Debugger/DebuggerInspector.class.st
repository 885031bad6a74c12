"
The parts of an object, as DebuggerVariables. A collection shows its elements, a page at a time. I send messages that a program may have overridden, so I am used within a DebuggerEvaluation.
"
Class {
	#name : 'DebuggerInspector',
	#superclass : 'Object',
	#instVars : [ 'object' ],
	#package : 'Debugger'
}

{ #category : 'instance creation' }
DebuggerInspector class >> on: anObject [
	^ self new setObject: anObject
]

{ #category : 'initialization' }
DebuggerInspector >> setObject: anObject [
	object := anObject
]

{ #category : 'accessing' }
DebuggerInspector >> fields [
	^ object class allInstVarNames withIndexCollect: [ :name :index |
		DebuggerVariable named: name value: (object instVarAt: index) setter: [ :value | object instVarAt: index put: value ] ]
]

{ #category : 'accessing' }
DebuggerInspector >> size [
	(object isString or: [ object isNumber or: [ object isBlock ] ]) ifTrue: [ ^ 0 ].
	^ object isCollection ifTrue: [ object size ] ifFalse: [ object basicSize ]
]

{ #category : 'accessing' }
DebuggerInspector >> elementsFrom: first to: last [
	| range all |
	range := first to: (last min: self size).
	object isCollection ifFalse: [ ^ range collect: [ :index |
		DebuggerVariable named: index printString value: (object basicAt: index) setter: [ :value | object basicAt: index put: value ] ] ].
	object isSequenceable ifTrue: [ ^ range collect: [ :index | self elementAt: index ] ].
	all := object isDictionary ifTrue: [ object keys asArray ] ifFalse: [ object asArray ].
	^ range collect: [ :index |
		object isDictionary
			ifTrue: [ self elementAt: (all at: index) ]
			ifFalse: [ DebuggerVariable named: index printString value: (all at: index) setter: nil ] ]
]

{ #category : 'accessing' }
DebuggerInspector >> elementsNamed: aString [
	"Those that may have this name."
	| index |
	index := aString asInteger.
	^ (index isNil or: [ object isDictionary ]) ifTrue: [ self elementsFrom: 1 to: self size ] ifFalse: [ self elementsFrom: index to: index ]
]

{ #category : 'private' }
DebuggerInspector >> elementAt: key [
	^ DebuggerVariable named: (key printStringLimitedTo: 80) value: (object at: key) setter: [ :value | object at: key put: value ]
]
