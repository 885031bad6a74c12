"
Variables by name, with the protocol of a dictionary. Subclasses answer their #associations, which are Bindings, and implement #bindingOf: and #declare:.
"
Class {
	#name : 'BindingTable',
	#superclass : 'Object',
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'accessing' }
BindingTable >> associations [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
BindingTable >> bindingOf: aName [
	"The binding of a defined variable, or nil."
	^ self subclassResponsibility
]

{ #category : 'accessing' }
BindingTable >> declare: aName [
	"The binding for aName, which is made if there is none."
	^ self subclassResponsibility
]

{ #category : 'accessing' }
BindingTable >> associationAt: aName [
	^ self associationAt: aName ifAbsent: [ KeyNotFound signalFor: aName ]
]

{ #category : 'accessing' }
BindingTable >> associationAt: aName ifAbsent: absentBlock [
	^ (self bindingOf: aName) ifNil: [ absentBlock value ]
]

{ #category : 'accessing' }
BindingTable >> at: aName [
	^ (self associationAt: aName) value
]

{ #category : 'accessing' }
BindingTable >> at: aName ifAbsent: absentBlock [
	^ (self bindingOf: aName) ifNil: [ absentBlock value ] ifNotNil: [ :found | found value ]
]

{ #category : 'accessing' }
BindingTable >> at: aName ifAbsentPut: valueBlock [
	^ self at: aName ifAbsent: [ self at: aName put: valueBlock value ]
]

{ #category : 'accessing' }
BindingTable >> at: aName ifPresent: presentBlock [
	^ self at: aName ifPresent: presentBlock ifAbsent: [ nil ]
]

{ #category : 'accessing' }
BindingTable >> at: aName ifPresent: presentBlock ifAbsent: absentBlock [
	^ (self bindingOf: aName) ifNil: [ absentBlock value ] ifNotNil: [ :found | presentBlock cull: found value ]
]

{ #category : 'accessing' }
BindingTable >> at: aName put: value [
	^ (self declare: aName) write: value
]

{ #category : 'accessing' }
BindingTable >> keys [
	^ self associations collect: [ :each | each key ]
]

{ #category : 'accessing' }
BindingTable >> values [
	^ self associations collect: [ :each | each value ]
]

{ #category : 'accessing' }
BindingTable >> size [
	^ self associations size
]

{ #category : 'accessing' }
BindingTable >> keyAtValue: value ifAbsent: absentBlock [
	^ (self associations detect: [ :each | each value == value ] ifNone: [ ^ absentBlock value ]) key
]

{ #category : 'testing' }
BindingTable >> includesKey: aName [
	^ (self bindingOf: aName) notNil
]

{ #category : 'testing' }
BindingTable >> isEmpty [
	^ self associations isEmpty
]

{ #category : 'testing' }
BindingTable >> notEmpty [
	^ self associations notEmpty
]

{ #category : 'enumerating' }
BindingTable >> do: aBlock [
	self values do: aBlock
]

{ #category : 'enumerating' }
BindingTable >> valuesDo: aBlock [
	self values do: aBlock
]

{ #category : 'enumerating' }
BindingTable >> keysDo: aBlock [
	self keys do: aBlock
]

{ #category : 'enumerating' }
BindingTable >> associationsDo: aBlock [
	self associations do: aBlock
]

{ #category : 'enumerating' }
BindingTable >> keysAndValuesDo: aBlock [
	self associations do: [ :each | aBlock value: each key value: each value ]
]

{ #category : 'converting' }
BindingTable >> asArray [
	^ self values asArray
]

{ #category : 'testing' }
BindingTable >> includes: anObject [
	^ self values includes: anObject
]

{ #category : 'testing' }
BindingTable >> anySatisfy: aBlock [
	^ self values anySatisfy: aBlock
]

{ #category : 'enumerating' }
BindingTable >> detect: aBlock ifNone: noneBlock [
	^ self values detect: aBlock ifNone: noneBlock
]

{ #category : 'enumerating' }
BindingTable >> select: aBlock [
	"A Dictionary of the names whose values satisfy the block."
	| selected |
	selected := Dictionary new.
	self keysAndValuesDo: [ :key :value | (aBlock value: value) ifTrue: [ selected at: key put: value ] ].
	^ selected
]
