"
Writes objects as STON or, in jsonMode, lists, maps and plain values as JSON.
referencePolicy is #normal to write an object met again as @n, #ignore to repeat it, or #error to refuse it. In jsonMode, #error refuses only cycles.
"
Class {
	#name : 'STONWriter',
	#superclass : 'Object',
	#instVars : [
		'out',
		'numbers',
		'watch',
		'level',
		'isPretty',
		'isJson',
		'isAsciiOnly',
		'keepsNewLines',
		'referencePolicy',
		'newLine',
		'escapes'
	],
	#category : 'STON',
	#package : 'STON'
}

{ #category : 'instance creation' }
STONWriter class >> on: aStream [
	^ self new on: aStream
]

{ #category : 'initialization' }
STONWriter >> initialize [
	isPretty := isJson := isAsciiOnly := keepsNewLines := false.
	referencePolicy := #normal.
	newLine := String cr
]

{ #category : 'initialization' }
STONWriter >> on: aStream [
	out := aStream
]

{ #category : 'initialization' }
STONWriter >> prettyPrint: aBoolean [
	isPretty := aBoolean
]

{ #category : 'initialization' }
STONWriter >> jsonMode: aBoolean [
	isJson := aBoolean
]

{ #category : 'initialization' }
STONWriter >> asciiOnly: aBoolean [
	isAsciiOnly := aBoolean
]

{ #category : 'initialization' }
STONWriter >> keepNewLines: aBoolean [
	keepsNewLines := aBoolean
]

{ #category : 'initialization' }
STONWriter >> referencePolicy: aSymbol [
	referencePolicy := aSymbol
]

{ #category : 'initialization' }
STONWriter >> newLine: aString [
	newLine := aString
]

{ #category : 'initialization' }
STONWriter >> optimizeForLargeStructures [
	"My tables grow as they need to."
]

{ #category : 'initialization' }
STONWriter >> escape: aCharacter with: aString [
	"Writes aString wherever a string has aCharacter."
	(escapes ifNil: [ escapes := Dictionary new ]) at: aCharacter put: aString
]

{ #category : 'initialization' }
STONWriter >> reset [
	numbers := nil
]

{ #category : 'accessing' }
STONWriter >> jsonMode [
	^ isJson
]

{ #category : 'writing' }
STONWriter >> nextPut: anObject [
	numbers ifNotNil: [ ^ anObject stonOn: self ].
	numbers := IdentityDictionary new.
	watch := CycleWatch new.
	level := 0.
	[ anObject stonOn: self ] ensure: [ numbers := nil ]
]

{ #category : 'writing' }
STONWriter >> flush [
	out flush
]

{ #category : 'writing' }
STONWriter >> close [
	out close
]

{ #category : 'writing' }
STONWriter >> writeNull [
	out nextPutAll: (isJson ifTrue: [ 'null' ] ifFalse: [ 'nil' ])
]

{ #category : 'writing' }
STONWriter >> writeBoolean: aBoolean [
	out print: aBoolean
]

{ #category : 'writing' }
STONWriter >> writeInteger: anInteger [
	out print: anInteger
]

{ #category : 'writing' }
STONWriter >> writeFloat: aFloat [
	aFloat isFinite ifTrue: [ ^ out print: aFloat ].
	self
		writeObject: aFloat
		listSingleton: (aFloat isNaN ifTrue: [ #nan ] ifFalse: [ aFloat > 0 ifTrue: [ #infinity ] ifFalse: [ #negativeInfinity ] ])
]

{ #category : 'writing' }
STONWriter >> writeFraction: aNumber [
	isJson ifTrue: [ ^ self writeFloat: aNumber asFloat ].
	out print: aNumber asFraction numerator; nextPut: $/; print: aNumber asFraction denominator.
	aNumber isScaledDecimal ifTrue: [ out nextPut: $s; print: aNumber scale ]
]

{ #category : 'writing' }
STONWriter >> writeString: aString [
	| quote |
	quote := isJson ifTrue: [ $" ] ifFalse: [ $' ].
	out nextPut: quote.
	(keepsNewLines ifTrue: [ aString withLineEndings: newLine ] ifFalse: [ aString ]) do: [ :each |
		(each == quote or: [ each == $\ ])
			ifTrue: [ out nextPut: $\; nextPut: each ]
			ifFalse: [ self encodeCharacter: each ] ].
	out nextPut: quote
]

{ #category : 'writing' }
STONWriter >> writeSymbol: aSymbol [
	isJson ifTrue: [ ^ self writeString: aSymbol ].
	out nextPut: $#.
	(self isSimpleSymbol: aSymbol) ifTrue: [ out nextPutAll: aSymbol ] ifFalse: [ self writeString: aSymbol ]
]

{ #category : 'writing' }
STONWriter >> writeAssociation: anAssociation [
	isJson ifTrue: [ ^ self refuse: anAssociation ].
	self encodeKey: anAssociation key value: anAssociation value
]

{ #category : 'writing' }
STONWriter >> writeList: aCollection [
	self with: aCollection do: [ self encodeList: aCollection ]
]

{ #category : 'writing' }
STONWriter >> writeMap: aDictionary [
	self with: aDictionary do: [ self encodeMap: aDictionary ]
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject [
	self writeObject: anObject streamMap: [ :map |
		anObject class stonAllInstVarNames do: [ :name |
			| value |
			value := anObject instVarNamed: name.
			(value notNil or: [ anObject stonShouldWriteNilInstVars ]) ifTrue: [ map at: name asSymbol put: value ] ] ]
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject do: aBlock [
	self writeObject: anObject named: anObject class stonName do: aBlock
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject named: name do: aBlock [
	isJson ifTrue: [ ^ self refuse: anObject ].
	self with: anObject do: [
		out nextPutAll: name.
		self space.
		aBlock value ]
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject listSingleton: element [
	self writeObject: anObject named: anObject class stonName listSingleton: element
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject named: name listSingleton: element [
	self writeObject: anObject named: name do: [ self encodeShortList: { element } ]
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject streamList: aBlock [
	self writeObject: anObject do: [ self encodeList: (self filled: OrderedCollection by: aBlock) ]
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject streamShortList: aBlock [
	self writeObject: anObject do: [ self encodeShortList: (self filled: OrderedCollection by: aBlock) ]
]

{ #category : 'writing' }
STONWriter >> writeObject: anObject streamMap: aBlock [
	self writeObject: anObject do: [ self encodeMap: (self filled: OrderedDictionary by: aBlock) ]
]

{ #category : 'writing' }
STONWriter >> writeScaledDecimal: aNumber [
	self writeFraction: aNumber
]

{ #category : 'writing' }
STONWriter >> error: aString [
	^ STONWriterError signal: aString
]

{ #category : 'encoding' }
STONWriter >> encodeList: elements [
	self from: $[ to: $] each: elements do: [ :each | self nextPut: each ]
]

{ #category : 'encoding' }
STONWriter >> encodeMap: aDictionary [
	self from: ${ to: $} each: aDictionary associations do: [ :each |
		(isJson and: [ each key isString not ]) ifTrue: [
			STONWriterError signal: 'A key in JSON must be a String, not ' , each key printString ].
		self encodeKey: each key value: each value ]
]

{ #category : 'encoding' }
STONWriter >> encodeShortList: elements [
	out nextPut: $[.
	self space.
	elements do: [ :each | self nextPut: each ] separatedBy: [ out nextPut: $,. self space ].
	self space.
	out nextPut: $]
]

{ #category : 'encoding' }
STONWriter >> encodeKey: key value: value [
	self nextPut: key; space.
	out nextPut: $:.
	self space; nextPut: value
]

{ #category : 'encoding' }
STONWriter >> encodeCharacter: aCharacter [
	| code |
	escapes ifNotNil: [ escapes at: aCharacter ifPresent: [ :text | ^ out nextPutAll: text ] ].
	code := aCharacter asInteger.
	(code >= 32 and: [ code < 127 or: [ isAsciiOnly not ] ]) ifTrue: [ ^ out nextPut: aCharacter ].
	(keepsNewLines and: [ aCharacter isLineEnding ]) ifTrue: [ ^ out nextPut: aCharacter ].
	(#( 8 12 10 13 9 ) includes: code) ifTrue: [
		^ out nextPut: $\; nextPut: ('bfnrt' at: (#( 8 12 10 13 9 ) indexOf: code)) ].
	(aCharacter asString encodeWith: #utf16)
		groupsOf: 2
		do: [ :unit | out nextPutAll: '\u'; nextPutAll: unit hex asUppercase ]
]

{ #category : 'testing' }
STONWriter >> isSimpleSymbol: aSymbol [
	"Whether it needs no quotes."
	^ aSymbol notEmpty and: [ aSymbol allSatisfy: [ :each | each isAscii and: [ each isAlphaNumeric or: [ '-_./' includes: each ] ] ] ]
]

{ #category : 'private' }
STONWriter >> with: anObject do: aBlock [
	referencePolicy == #ignore ifTrue: [ ^ watch enter: anObject during: aBlock ].
	numbers at: anObject ifPresent: [ :number |
		referencePolicy == #error ifTrue: [ self error: 'A cycle or a shared object cannot be written without references' ].
		^ out nextPut: $@; print: number ].
	numbers at: anObject put: numbers size + 1.
	aBlock value.
	(isJson and: [ referencePolicy == #error ]) ifTrue: [ numbers removeKey: anObject ]
]

{ #category : 'private' }
STONWriter >> from: opener to: closer each: elements do: aBlock [
	out nextPut: opener.
	elements isEmpty ifTrue: [ self space ] ifFalse: [
		level := level + 1.
		elements do: [ :each | self breakLine. aBlock value: each ] separatedBy: [ out nextPut: $, ].
		level := level - 1.
		self breakLine ].
	out nextPut: closer
]

{ #category : 'private' }
STONWriter >> filled: aClass by: aBlock [
	| collection |
	collection := aClass new.
	aBlock value: collection.
	^ collection
]

{ #category : 'private' }
STONWriter >> space [
	isPretty ifTrue: [ out space ]
]

{ #category : 'private' }
STONWriter >> breakLine [
	"Indenting without limit would make the text of a long chain quadratic."
	isPretty ifTrue: [ out nextPutAll: newLine; tab: (level min: 64) ]
]

{ #category : 'private' }
STONWriter >> refuse: anObject [
	^ STONWriterError signal: 'JSON has no form for an instance of ' , anObject class name
]
