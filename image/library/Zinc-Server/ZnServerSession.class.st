"
What a server remembers of one client, which holds my id in a cookie. Its requests may run at once, so my attributes have a lock.
"
Class {
	#name : 'ZnServerSession',
	#superclass : 'Object',
	#instVars : [
		'id',
		'attributes',
		'created',
		'modified',
		'lock'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'initialization' }
ZnServerSession >> initialize [
	attributes := Dictionary new.
	lock := Mutex new.
	created := modified := DateAndTime now
]

{ #category : 'accessing' }
ZnServerSession >> id [
	^ id
]

{ #category : 'accessing' }
ZnServerSession >> id: aString [
	id := aString
]

{ #category : 'accessing' }
ZnServerSession >> created [
	^ created
]

{ #category : 'accessing' }
ZnServerSession >> modified [
	^ modified
]

{ #category : 'accessing' }
ZnServerSession >> age [
	^ DateAndTime now - created
]

{ #category : 'accessing' }
ZnServerSession >> inactivity [
	^ DateAndTime now - modified
]

{ #category : 'accessing' }
ZnServerSession >> touch [
	modified := DateAndTime now
]

{ #category : 'accessing' }
ZnServerSession >> attributeAt: key [
	^ self attributeAt: key ifAbsent: [ nil ]
]

{ #category : 'accessing' }
ZnServerSession >> attributeAt: key ifAbsent: aBlock [
	^ lock critical: [ attributes at: key ifAbsent: aBlock ]
]

{ #category : 'accessing' }
ZnServerSession >> attributeAt: key ifAbsentPut: aBlock [
	^ lock critical: [ attributes at: key ifAbsentPut: aBlock ]
]

{ #category : 'accessing' }
ZnServerSession >> attributeAt: key put: value [
	^ lock critical: [ attributes at: key put: value ]
]

{ #category : 'accessing' }
ZnServerSession >> removeAttribute: key [
	^ lock critical: [ attributes removeKey: key ifAbsent: [ nil ] ]
]

{ #category : 'accessing' }
ZnServerSession >> attributeKeys [
	^ lock critical: [ attributes keys ]
]

{ #category : 'testing' }
ZnServerSession >> isValid [
	^ self inactivity < 1 hour
]

{ #category : 'printing' }
ZnServerSession >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; << id; nextPut: $)
]
