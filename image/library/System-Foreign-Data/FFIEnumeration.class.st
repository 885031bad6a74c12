"
A C enumeration. A subclass lists its names and numbers in its class's #enumDecl, and its instances are the items. #initializeEnumeration gives it a class variable for each, so that it can serve as a pool.
"
Class {
	#name : 'FFIEnumeration',
	#superclass : 'SharedPool',
	#instVars : [ 'value' ],
	#classInstVars : [ 'items' ],
	#package : 'System-Foreign-Data'
}

{ #category : 'class initialization' }
FFIEnumeration class >> initializeEnumeration [
	items := nil.
	self items keysAndValuesDo: [ :name :item |
		(self hasClassVarNamed: name) ifFalse: [ self addClassVarNamed: name ].
		self classVarNamed: name put: item ]
]

{ #category : 'class initialization' }
FFIEnumeration class >> rebuildEnumAccessors [
	self initializeEnumeration.
	self items keysDo: [ :name |
		self class compile: name , String lf , String tab , '^ ' , name classified: self generatedEnumProtocolName ]
]

{ #category : 'class initialization' }
FFIEnumeration class >> generatedEnumProtocolName [
	^ 'accessing enum'
]

{ #category : 'instance creation' }
FFIEnumeration class >> new [
	^ self shouldNotImplement
]

{ #category : 'instance creation' }
FFIEnumeration class >> fromInteger: anInteger [
	^ self items
		detect: [ :each | each value = anInteger ]
		ifNone: [ self error: anInteger printString , ' is no value of ' , self name ]
]

{ #category : 'accessing' }
FFIEnumeration class >> enumDecl [
	"As in #(Red 0 Green 1), or a Dictionary."
	^ #()
]

{ #category : 'accessing' }
FFIEnumeration class >> enumerationDictionary [
	| declaration numbers |
	declaration := self enumDecl.
	declaration isDictionary ifTrue: [ ^ declaration ].
	numbers := OrderedDictionary new.
	declaration pairsDo: [ :name :number | numbers at: name asSymbol put: number ].
	^ numbers
]

{ #category : 'accessing' }
FFIEnumeration class >> at: aName [
	"The number of that name."
	^ (self items at: aName) value
]

{ #category : 'accessing' }
FFIEnumeration class >> itemAt: anInteger [
	"The name of that number."
	^ self itemAt: anInteger ifAbsent: [ self fromInteger: anInteger ]
]

{ #category : 'accessing' }
FFIEnumeration class >> itemAt: anInteger ifAbsent: aBlock [
	self items keysAndValuesDo: [ :name :item | item value = anInteger ifTrue: [ ^ name ] ].
	^ aBlock value
]

{ #category : 'accessing' }
FFIEnumeration class >> representationType [
	^ (self items anySatisfy: [ :each | each value < 0 ]) ifTrue: [ FFIInt32 new ] ifFalse: [ FFIUInt32 new ]
]

{ #category : 'accessing' }
FFIEnumeration class >> asExternalTypeOn: aResolver [
	^ FFIExternalEnumerationType objectClass: self representationType: self representationType
]

{ #category : 'testing' }
FFIEnumeration class >> includes: aName [
	^ self items includesKey: aName
]

{ #category : 'private' }
FFIEnumeration class >> items [
	^ items ifNil: [
		| all |
		all := OrderedDictionary new.
		self enumerationDictionary keysAndValuesDo: [ :name :number | all at: name put: (self basicNew value: number) ].
		items := all ]
]

{ #category : 'accessing' }
FFIEnumeration >> value [
	^ value
]

{ #category : 'accessing' }
FFIEnumeration >> value: anInteger [
	value := anInteger
]

{ #category : 'accessing' }
FFIEnumeration >> item [
	^ self class itemAt: value ifAbsent: [ nil ]
]

{ #category : 'accessing' }
FFIEnumeration >> asExternalInteger [
	^ value
]

{ #category : 'comparing' }
FFIEnumeration >> = other [
	^ self class == other class and: [ value = other value ]
]

{ #category : 'comparing' }
FFIEnumeration >> hash [
	^ value hash
]

{ #category : 'printing' }
FFIEnumeration >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; print: (self item ifNil: [ value ]); nextPut: $)
]
