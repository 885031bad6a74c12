"
Base64 (RFC 4648). Unless told otherwise, decoding passes over white space, and takes input with or without its padding.
"
Class {
	#name : 'ZnBase64Encoder',
	#superclass : 'Object',
	#instVars : [
		'alphabet',
		'padding',
		'lineLength',
		'lineEnd',
		'whitespace',
		'needsPadding'
	],
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'initialization' }
ZnBase64Encoder >> initialize [
	self standardAlphabet.
	padding := $=.
	lineEnd := String crlf.
	whitespace := #separator.
	needsPadding := false
]

{ #category : 'initialization' }
ZnBase64Encoder >> standardAlphabet [
	alphabet := Character alphabet asUppercase , Character alphabet , '0123456789+/'
]

{ #category : 'initialization' }
ZnBase64Encoder >> beForURLEncoding [
	alphabet := (alphabet first: 62) , '-_'
]

{ #category : 'initialization' }
ZnBase64Encoder >> alphabet: aString [
	alphabet := aString
]

{ #category : 'initialization' }
ZnBase64Encoder >> padding: aCharacter [
	padding := aCharacter
]

{ #category : 'initialization' }
ZnBase64Encoder >> noPadding [
	padding := nil
]

{ #category : 'initialization' }
ZnBase64Encoder >> breakLines [
	self breakLinesAt: 76
]

{ #category : 'initialization' }
ZnBase64Encoder >> breakLinesAt: length [
	lineLength := length
]

{ #category : 'initialization' }
ZnBase64Encoder >> lineEndConvention: aSymbol [
	lineEnd := String perform: aSymbol
]

{ #category : 'accessing' }
ZnBase64Encoder >> alphabet [
	^ alphabet
]

{ #category : 'accessing' }
ZnBase64Encoder >> standardAlphabetWith: digit62 and: digit63 [
	self standardAlphabet.
	alphabet := (alphabet first: 62) , (String with: digit62 with: digit63)
]

{ #category : 'accessing' }
ZnBase64Encoder >> whitespace: aSymbol [
	"What decoding passes over: #separator for white space, #any for all that is no digit, or nil for nothing."
	whitespace := aSymbol
]

{ #category : 'accessing' }
ZnBase64Encoder >> beStrict [
	"Makes missing padding an error."
	needsPadding := true
]

{ #category : 'accessing' }
ZnBase64Encoder >> beLenient [
	needsPadding := false
]

{ #category : 'converting' }
ZnBase64Encoder >> encode: bytes [
	^ String new: bytes size + 2 // 3 * 4 streamContents: [ :out |
		1 to: bytes size by: 3 do: [ :start |
			(lineLength notNil and: [ start > 1 and: [ start // 3 * 4 \\ lineLength = 0 ] ]) ifTrue: [
				out nextPutAll: lineEnd ].
			self encodeGroupOf: bytes at: start on: out ] ]
]

{ #category : 'converting' }
ZnBase64Encoder >> decode: aString [
	| digits padded bits count |
	digits := self digitValues.
	padded := bits := count := 0.
	^ ByteArray new: aString size * 3 // 4 streamContents: [ :out |
		aString do: [ :each |
			| value |
			value := digits at: each asInteger + 1 ifAbsent: [ nil ].
			(value notNil and: [ padded = 0 ])
				ifTrue: [
					bits := (bits bitAnd: 255) * 64 + value.
					(count := count + 6) >= 8 ifTrue: [ out nextPut: ((bits bitShift: (count := count - 8) negated) bitAnd: 255) ] ]
				ifFalse: [ each == padding ifTrue: [ padded := padded + 1 ] ifFalse: [ self passOver: each ] ] ].
		(count = 6 or: [ needsPadding and: [ padding notNil and: [ padded * 2 ~= count ] ] ]) ifTrue: [
			ZnCharacterEncodingError signal: 'The Base64 text is cut short' ] ]
]

{ #category : 'converting' }
ZnBase64Encoder >> encode: in to: out [
	out nextPutAll: (self encode: in upToEnd)
]

{ #category : 'converting' }
ZnBase64Encoder >> decode: in to: out [
	out nextPutAll: (self decode: in upToEnd)
]

{ #category : 'copying' }
ZnBase64Encoder >> postMaterialize [
	"Earlier releases had no settings for decoding."
	needsPadding ifNotNil: [ ^ self ].
	self whitespace: #separator; beLenient
]

{ #category : 'private' }
ZnBase64Encoder >> encodeGroupOf: bytes at: start on: out [
	| bits |
	bits := 0.
	start to: start + 2 do: [ :index | bits := bits * 256 + (bytes at: index ifAbsent: [ 0 ]) ].
	0 to: 3 do: [ :rank |
		start + rank - 1 <= bytes size
			ifTrue: [ out nextPut: (alphabet at: ((bits bitShift: rank * 6 - 18) bitAnd: 63) + 1) ]
			ifFalse: [ padding ifNotNil: [ out nextPut: padding ] ] ]
]

{ #category : 'private' }
ZnBase64Encoder >> digitValues [
	"By code, from zero."
	| values |
	values := Array new: alphabet max asInteger + 1.
	alphabet withIndexDo: [ :each :index | values at: each asInteger + 1 put: index - 1 ].
	^ values
]

{ #category : 'private' }
ZnBase64Encoder >> passOver: aCharacter [
	(whitespace == #any ifTrue: [ (alphabet includes: aCharacter) not ] ifFalse: [ whitespace notNil and: [ aCharacter isSeparator ] ])
		ifFalse: [ ZnCharacterEncodingError signal: aCharacter printString , ' is out of place in Base64' ]
]
