"
A string whose characters each carry an Array of attributes, which may be any objects. Nothing is drawn, so the attributes are only kept. Like a String, I compare by my characters alone.
"
Class {
	#name : 'Text',
	#superclass : 'ArrayedCollection',
	#instVars : [
		'string',
		'runs'
	],
	#category : 'Text-Core',
	#package : 'Text-Core'
}

{ #category : 'instance creation' }
Text class >> fromString: aString [
	^ self string: aString attributes: #()
]

{ #category : 'instance creation' }
Text class >> string: aString attribute: anAttribute [
	^ self string: aString attributes: { anAttribute }
]

{ #category : 'instance creation' }
Text class >> string: aString attributes: attributes [
	^ self basicNew setString: (String withAll: aString) runs: (Array new: aString size withAll: attributes asArray)
]

{ #category : 'instance creation' }
Text class >> new: size [
	^ self fromString: (String new: size)
]

{ #category : 'initialization' }
Text >> setString: aString runs: anArray [
	string := aString.
	runs := anArray
]

{ #category : 'accessing' }
Text >> string [
	^ string
]

{ #category : 'accessing' }
Text >> size [
	^ string size
]

{ #category : 'accessing' }
Text >> at: index [
	^ string at: index
]

{ #category : 'accessing' }
Text >> at: index put: aCharacter [
	^ string at: index put: aCharacter
]

{ #category : 'accessing' }
Text >> replaceFrom: start to: stop with: source startingAt: first [
	string
		replaceFrom: start
		to: stop
		with: (source isText ifTrue: [ source string ] ifFalse: [ source ])
		startingAt: first.
	source isText ifTrue: [ runs replaceFrom: start to: stop with: source runs startingAt: first ]
]

{ #category : 'attributes' }
Text >> attributesAt: index [
	^ runs at: index
]

{ #category : 'attributes' }
Text >> addAttribute: anAttribute [
	self addAttribute: anAttribute from: 1 to: self size
]

{ #category : 'attributes' }
Text >> addAttribute: anAttribute from: start to: stop [
	self removeAttribute: anAttribute from: start to: stop.
	start to: stop do: [ :index | runs at: index put: ((runs at: index) copyWith: anAttribute) ]
]

{ #category : 'attributes' }
Text >> removeAttribute: anAttribute from: start to: stop [
	start to: stop do: [ :index | runs at: index put: ((runs at: index) copyWithout: anAttribute) ]
]

{ #category : 'testing' }
Text >> isText [
	^ true
]

{ #category : 'comparing' }
Text >> = other [
	^ (other isText or: [ other isString ]) and: [ string = other asString ]
]

{ #category : 'comparing' }
Text >> hash [
	^ string hash
]

{ #category : 'converting' }
Text >> asString [
	^ string
]

{ #category : 'converting' }
Text >> asText [
	^ self
]

{ #category : 'copying' }
Text >> postCopy [
	string := string copy.
	runs := runs copy
]

{ #category : 'printing' }
Text >> printOn: aStream [
	aStream nextPutAll: 'a Text for '; print: string
]

{ #category : 'printing' }
Text >> displayStringOn: aStream [
	aStream nextPutAll: string
]

{ #category : 'private' }
Text >> runs [
	^ runs
]

{ #category : 'instance creation' }
Text class >> streamContents: aBlock [
	| stream |
	stream := TextStream on: (self new: 100).
	aBlock value: stream.
	^ stream contents
]

{ #category : 'attributes' }
Text >> allBold [
	self makeBoldFrom: 1 to: self size
]

{ #category : 'attributes' }
Text >> makeBoldFrom: start to: stop [
	self addAttribute: TextEmphasis bold from: start to: stop
]

{ #category : 'attributes' }
Text >> makeAllColor: aColor [
	self makeColor: aColor from: 1 to: self size
]

{ #category : 'attributes' }
Text >> makeColor: aColor from: start to: stop [
	start to: stop do: [ :index |
		runs at: index put: (((runs at: index) reject: [ :each | each isKindOf: TextColor ]) copyWith: (TextColor color: aColor)) ]
]

{ #category : 'adding' }
Text >> append: stringOrText [
	| longer |
	longer := self , stringOrText.
	self setString: longer string runs: longer runs
]
