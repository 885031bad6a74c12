"
A map from keys, compared by =, to values. As a collection, its elements are the values.
The entries of its table are Associations, and changing the value of one changes the dictionary.
"
Class {
	#name : 'Dictionary',
	#superclass : 'HashedCollection',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}

{ #category : 'instance creation' }
Dictionary class >> newFrom: aCollection [
	"aCollection is a dictionary or a collection of Associations, which are not shared."
	| result |
	result := self new: aCollection size.
	aCollection associationsDo: [ :each | result at: each key put: each value ].
	^ result
]

{ #category : 'instance creation' }
Dictionary class >> withAll: aCollection [
	^ self newFrom: aCollection
]

{ #category : 'instance creation' }
Dictionary class >> newFromPairs: keysAndValues [
	| result |
	result := self new: keysAndValues size // 2.
	keysAndValues pairsDo: [ :key :value | result at: key put: value ].
	^ result
]

{ #category : 'instance creation' }
Dictionary class >> newFromKeys: keys andValues: values [
	| result |
	result := self new: keys size.
	keys with: values do: [ :key :value | result at: key put: value ].
	^ result
]

{ #category : 'accessing' }
Dictionary >> at: key [
	| slot |
	slot := self slotFor: key.
	^ slot > 0 ifTrue: [ (array at: slot) value ] ifFalse: [ self at: key ifAbsent: [ self errorKeyNotFound: key ] ]
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsent: aBlock [
	| slot |
	slot := self slotFor: key.
	^ slot > 0 ifTrue: [ (array at: slot) value ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key put: anObject [
	| hash slot |
	hash := self hashOf: key.
	slot := self slotFor: key hash: hash.
	slot > 0
		ifTrue: [ (array at: slot) value: anObject ]
		ifFalse: [ self addEntry: (self entryWithKey: key value: anObject) hash: hash ].
	^ anObject
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsentPut: aBlock [
	^ self at: key ifAbsent: [ self at: key put: aBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock [
	^ self at: key ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: presentBlock ifAbsent: absentBlock [
	| slot |
	slot := self slotFor: key.
	^ slot > 0 ifTrue: [ presentBlock cull: (array at: slot) value ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: presentBlock ifAbsentPut: absentBlock [
	^ self at: key ifPresent: presentBlock ifAbsent: [ self at: key put: absentBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock [
	^ self at: key put: (aBlock value: (self at: key))
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock initial: initial [
	"initial is a block or a plain value; it is stored as it is when key is absent."
	^ self at: key put: (self at: key ifPresent: aBlock ifAbsent: initial)
]

{ #category : 'accessing' }
Dictionary >> associationAt: key [
	^ self associationAt: key ifAbsent: [ self errorKeyNotFound: key ]
]

{ #category : 'accessing' }
Dictionary >> associationAt: key ifAbsent: aBlock [
	| slot |
	slot := self slotFor: key.
	^ slot > 0 ifTrue: [ array at: slot ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
Dictionary >> associationAt: key ifPresent: aBlock [
	^ self associationAt: key ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'accessing' }
Dictionary >> associationAt: key ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self associationAt: key ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
Dictionary >> bindingOf: key [
	^ self associationAt: key ifAbsent: [ nil ]
]

{ #category : 'accessing' }
Dictionary >> associations [
	^ self gatherAssociations: [ :each | each ]
]

{ #category : 'accessing' }
Dictionary >> keys [
	^ self gatherAssociations: [ :each | each key ]
]

{ #category : 'accessing' }
Dictionary >> values [
	^ self gatherAssociations: [ :each | each value ]
]

{ #category : 'accessing' }
Dictionary >> keysSortedSafely [
	^ self associationsSortedSafely collect: [ :each | each key ]
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: anObject [
	^ self keyAtValue: anObject ifAbsent: [ self errorValueNotFound: anObject ]
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: anObject ifAbsent: aBlock [
	self keysAndValuesDo: [ :key :value | anObject = value ifTrue: [ ^ key ] ].
	^ aBlock value
]

{ #category : 'accessing' }
Dictionary >> keyAtIdentityValue: anObject [
	^ self keyAtIdentityValue: anObject ifAbsent: [ self errorValueNotFound: anObject ]
]

{ #category : 'accessing' }
Dictionary >> keyAtIdentityValue: anObject ifAbsent: aBlock [
	self keysAndValuesDo: [ :key :value | anObject == value ifTrue: [ ^ key ] ].
	^ aBlock value
]

{ #category : 'accessing' }
Dictionary >> keyForIdentity: anObject [
	^ self keyAtIdentityValue: anObject ifAbsent: [ nil ]
]

{ #category : 'nested dictionaries' }
Dictionary >> at: outerKey at: innerKey [
	^ (self at: outerKey) at: innerKey
]

{ #category : 'nested dictionaries' }
Dictionary >> at: outerKey at: innerKey ifAbsent: aBlock [
	^ (self at: outerKey ifAbsent: [ ^ aBlock value ]) at: innerKey ifAbsent: aBlock
]

{ #category : 'nested dictionaries' }
Dictionary >> at: outerKey at: innerKey ifAbsentPut: aBlock [
	^ (self at: outerKey ifAbsentPut: [ self copyEmpty ]) at: innerKey ifAbsentPut: aBlock
]

{ #category : 'nested dictionaries' }
Dictionary >> at: outerKey at: innerKey put: anObject [
	^ (self at: outerKey ifAbsentPut: [ self copyEmpty ]) at: innerKey put: anObject
]

{ #category : 'adding' }
Dictionary >> add: anAssociation [
	"If the key is new, anAssociation itself becomes the entry."
	| hash slot |
	hash := self hashOf: anAssociation key.
	slot := self slotFor: anAssociation key hash: hash.
	slot > 0
		ifTrue: [ (array at: slot) value: anAssociation value ]
		ifFalse: [ self addEntry: anAssociation hash: hash ].
	^ anAssociation
]

{ #category : 'adding' }
Dictionary >> addAll: aCollection [
	"aCollection is a dictionary or a collection of Associations."
	aCollection associationsDo: [ :each | self at: each key put: each value ].
	^ aCollection
]

{ #category : 'adding' }
Dictionary >> declare: key from: aDictionary [
	"Makes sure of an entry for key, moving it from aDictionary if that has one."
	(self includesKey: key) ifTrue: [ ^ self ].
	self add: (aDictionary associationAt: key ifAbsent: [ key -> nil ]).
	aDictionary removeKey: key ifAbsent: [ ]
]

{ #category : 'removing' }
Dictionary >> removeKey: key [
	^ self removeKey: key ifAbsent: [ self errorKeyNotFound: key ]
]

{ #category : 'removing' }
Dictionary >> removeKey: key ifAbsent: aBlock [
	| hash slot entry |
	hash := self hashOf: key.
	slot := self slotFor: key hash: hash.
	slot = 0 ifTrue: [ ^ aBlock value ].
	entry := array at: slot.
	self vacate: slot hash: hash.
	^ entry value
]

{ #category : 'removing' }
Dictionary >> removeKeys: keys [
	keys do: [ :key | self removeKey: key ]
]

{ #category : 'removing' }
Dictionary >> keysAndValuesRemove: aBlock [
	self associationsRemove: [ :each | aBlock value: each key value: each value ]
]

{ #category : 'removing' }
Dictionary >> remove: anObject ifAbsent: aBlock [
	^ self shouldNotImplement
]

{ #category : 'removing' }
Dictionary >> associationsRemove: aBlock [
	self associationsDo: [ :each | (aBlock value: each) ifTrue: [ self removeKey: each key ] ]
]

{ #category : 'testing' }
Dictionary >> isDictionary [
	^ true
]

{ #category : 'testing' }
Dictionary >> includesKey: key [
	^ (self slotFor: key) > 0
]

{ #category : 'testing' }
Dictionary >> includesIdentity: anObject [
	^ self identityIncludes: anObject
]

{ #category : 'testing' }
Dictionary >> includesAssociation: anAssociation [
	^ self at: anAssociation key ifPresent: [ :value | value = anAssociation value ] ifAbsent: [ false ]
]

{ #category : 'testing' }
Dictionary >> hasBindingThatBeginsWith: aString [
	^ self keys anySatisfy: [ :key | key beginsWith: aString ]
]

{ #category : 'comparing' }
Dictionary >> = other [
	self == other ifTrue: [ ^ true ].
	(self species == other species and: [ self size = other size ]) ifFalse: [ ^ false ].
	self associationsDo: [ :each | (other includesAssociation: each) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'comparing' }
Dictionary >> hash [
	| sum |
	sum := 0.
	self keysAndValuesDo: [ :key :value | sum := sum + (self summandFor: (self hashOf: key) * 31 + value hash) ].
	^ sum
]

{ #category : 'enumerating' }
Dictionary >> associationsDo: aBlock [
	self entriesDo: aBlock
]

{ #category : 'enumerating' }
Dictionary >> do: aBlock [
	self associationsDo: [ :each | aBlock value: each value ]
]

{ #category : 'enumerating' }
Dictionary >> valuesDo: aBlock [
	self do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> keysDo: aBlock [
	self associationsDo: [ :each | aBlock value: each key ]
]

{ #category : 'enumerating' }
Dictionary >> keysAndValuesDo: aBlock [
	self associationsDo: [ :each | aBlock value: each key value: each value ]
]

{ #category : 'enumerating' }
Dictionary >> collect: aBlock [
	| result |
	result := self copyEmpty.
	self keysAndValuesDo: [ :key :value | result at: key put: (aBlock value: value) ].
	^ result
]

{ #category : 'enumerating' }
Dictionary >> collect: aBlock as: aClass [
	"The keys are kept when aClass is a kind of Dictionary."
	^ (aClass includesBehavior: Dictionary)
		ifTrue: [ aClass newFrom: (self collect: aBlock) ]
		ifFalse: [ super collect: aBlock as: aClass ]
]

{ #category : 'enumerating' }
Dictionary >> select: aBlock [
	^ self associationsSelect: [ :each | aBlock value: each value ]
]

{ #category : 'enumerating' }
Dictionary >> associationsSelect: aBlock [
	| result |
	result := self copyEmpty.
	self associationsDo: [ :each | (aBlock value: each) ifTrue: [ result at: each key put: each value ] ].
	^ result
]

{ #category : 'enumerating' }
Dictionary >> flatCollect: aBlock [
	^ self flatCollect: aBlock as: OrderedCollection
]

{ #category : 'enumerating' }
Dictionary >> groupedBy: aBlock [
	| groups |
	groups := OrderedDictionary new.
	self keysAndValuesDo: [ :key :value |
		(groups at: (aBlock value: value) ifAbsentPut: [ self copyEmpty ]) at: key put: value ].
	^ groups
]

{ #category : 'enumerating' }
Dictionary >> bindingsDo: aBlock [
	self associationsDo: aBlock
]

{ #category : 'set operations' }
Dictionary >> union: aCollection [
	^ self , aCollection
]

{ #category : 'set operations' }
Dictionary >> intersection: other [
	^ self associationsSelect: [ :each | other includesAssociation: each ]
]

{ #category : 'set operations' }
Dictionary >> difference: aCollection [
	"The entries whose values are not among the elements of aCollection."
	| unwanted |
	unwanted := aCollection asSet.
	^ self reject: [ :value | unwanted includes: value ]
]

{ #category : 'copying' }
Dictionary >> postCopy [
	super postCopy.
	firstSlot to: lastSlot do: [ :slot | array at: slot put: (array at: slot) copy ]
]

{ #category : 'converting' }
Dictionary >> asDictionary [
	^ self class == Dictionary ifTrue: [ self ] ifFalse: [ super asDictionary ]
]

{ #category : 'printing' }
Dictionary >> printElementsOn: aStream [
	aStream nextPut: $(.
	self associationsSortedSafely do: [ :each | aStream print: each key; nextPutAll: '->'; print: each value; space ].
	aStream nextPut: $)
]

{ #category : 'errors' }
Dictionary >> errorKeyNotFound: key [
	^ KeyNotFound signalFor: key in: self
]

{ #category : 'errors' }
Dictionary >> errorValueNotFound: anObject [
	^ ValueNotFound signalFor: anObject in: self
]

{ #category : 'private' }
Dictionary >> keyOf: entry [
	^ entry key
]

{ #category : 'private' }
Dictionary >> entryWithKey: key value: anObject [
	^ Association basicNew key: key value: anObject
]

{ #category : 'private' }
Dictionary >> gatherAssociations: aBlock [
	| result count |
	result := Array new: self size.
	count := 0.
	self associationsDo: [ :each | result at: (count := count + 1) put: (aBlock value: each) ].
	^ count = result size ifTrue: [ result ] ifFalse: [ result first: count ]
]

{ #category : 'private' }
Dictionary >> slotFor: key hash: hash [
	"The inherited search, repeated so that its sends see dictionaries only."
	| mask index cell |
	mask := hashCells size - 1.
	index := hash bitAnd: mask.
	[ (cell := hashCells at: index + 1) isNil ] whileFalse: [
		(cell bitAnd: 16r3FFFFFFF) = hash ifTrue: [
			| slot stored |
			slot := cell bitShift: -30.
			stored := (array at: slot) key.
			(stored == key or: [ self is: stored sameAs: key ]) ifTrue: [ ^ slot ] ].
		(index := index + 1 bitAnd: mask) = (hash bitAnd: mask) ifTrue: [ self errorRace ] ].
	^ mask = 0 ifTrue: [ self scannedSlotFor: key ] ifFalse: [ 0 ]
]

{ #category : 'private' }
Dictionary >> associationsSortedSafely [
	"In the order of the keys if they are all numbers, all strings or all characters; otherwise as they were added."
	| all |
	all := self associations.
	^ (#( isNumber isString isCharacter ) anySatisfy: [ :test | all allSatisfy: [ :each | each key perform: test ] ])
		ifTrue: [ all sort: [ :a :b | a key <= b key ] ]
		ifFalse: [ all ]
]
