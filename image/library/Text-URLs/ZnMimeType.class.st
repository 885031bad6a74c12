"
A media type with its parameters, such as text/html;charset=utf-8 (RFC 9110). Types and the names of parameters are kept in lower case, and values without their quotes.
Each class-side message answers a new instance, which its sender may change.
"
Class {
	#name : 'ZnMimeType',
	#superclass : 'Object',
	#instVars : [
		'main',
		'sub',
		'parameters'
	],
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'instance creation' }
ZnMimeType class >> main: mainType sub: subtype [
	^ self new main: mainType; sub: subtype; yourself
]

{ #category : 'instance creation' }
ZnMimeType class >> main: mainType sub: subtype parameters: aDictionary [
	^ (self main: mainType sub: subtype) parameters: aDictionary; yourself
]

{ #category : 'instance creation' }
ZnMimeType class >> fromString: aString [
	"A missing subtype is *."
	| in type |
	in := aString readStream.
	type := in upTo: $;.
	^ (self main: (type copyUpTo: $/) trimBoth sub: ((type copyAfter: $/) trimBoth ifEmpty: [ '*' ]))
		readParametersFrom: in;
		yourself
]

{ #category : 'instance creation' }
ZnMimeType class >> forFilenameExtension: aString [
	^ self forFilenameExtension: aString ifAbsent: [ self default ]
]

{ #category : 'instance creation' }
ZnMimeType class >> forFilenameExtension: aString ifAbsent: aBlock [
	^ self fromString: (ZnMimeTypeTable typeFor: aString asLowercase ifAbsent: [ ^ aBlock value ])
]

{ #category : 'instance creation' }
ZnMimeType class >> knownFilenameExtensions [
	^ ZnMimeTypeTable extensions
]

{ #category : 'common types' }
ZnMimeType class >> default [
	^ self applicationOctetStream
]

{ #category : 'common types' }
ZnMimeType class >> any [
	^ self main: '*' sub: '*'
]

{ #category : 'common types' }
ZnMimeType class >> text [
	^ self main: 'text' sub: '*'
]

{ #category : 'common types' }
ZnMimeType class >> textPlain [
	^ self fromString: 'text/plain;charset=utf-8'
]

{ #category : 'common types' }
ZnMimeType class >> textHtml [
	^ self fromString: 'text/html;charset=utf-8'
]

{ #category : 'common types' }
ZnMimeType class >> textCss [
	^ self fromString: 'text/css;charset=utf-8'
]

{ #category : 'common types' }
ZnMimeType class >> textJavascript [
	^ self fromString: 'text/javascript;charset=utf-8'
]

{ #category : 'common types' }
ZnMimeType class >> applicationOctetStream [
	^ self main: 'application' sub: 'octet-stream'
]

{ #category : 'common types' }
ZnMimeType class >> applicationFormUrlEncoded [
	^ self main: 'application' sub: 'x-www-form-urlencoded'
]

{ #category : 'common types' }
ZnMimeType class >> applicationJavascript [
	^ self main: 'application' sub: 'javascript'
]

{ #category : 'common types' }
ZnMimeType class >> applicationJson [
	^ self main: 'application' sub: 'json'
]

{ #category : 'common types' }
ZnMimeType class >> applicationPdf [
	^ self main: 'application' sub: 'pdf'
]

{ #category : 'common types' }
ZnMimeType class >> applicationSton [
	^ self main: 'application' sub: 'ston'
]

{ #category : 'common types' }
ZnMimeType class >> applicationXml [
	^ self main: 'application' sub: 'xml'
]

{ #category : 'common types' }
ZnMimeType class >> imageGif [
	^ self main: 'image' sub: 'gif'
]

{ #category : 'common types' }
ZnMimeType class >> imageJpeg [
	^ self main: 'image' sub: 'jpeg'
]

{ #category : 'common types' }
ZnMimeType class >> imagePng [
	^ self main: 'image' sub: 'png'
]

{ #category : 'common types' }
ZnMimeType class >> imageSvg [
	^ self main: 'image' sub: 'svg+xml'
]

{ #category : 'common types' }
ZnMimeType class >> multiPartFormData [
	^ self main: 'multipart' sub: 'form-data'
]

{ #category : 'initialization' }
ZnMimeType >> initialize [
	main := sub := '*'.
	parameters := OrderedDictionary new
]

{ #category : 'accessing' }
ZnMimeType >> main [
	^ main
]

{ #category : 'accessing' }
ZnMimeType >> main: aString [
	main := aString asString asLowercase
]

{ #category : 'accessing' }
ZnMimeType >> sub [
	^ sub
]

{ #category : 'accessing' }
ZnMimeType >> sub: aString [
	sub := aString asString asLowercase
]

{ #category : 'parameters' }
ZnMimeType >> parameters [
	^ parameters
]

{ #category : 'parameters' }
ZnMimeType >> parameters: aDictionary [
	parameters := OrderedDictionary new.
	aDictionary ifNotNil: [ aDictionary keysAndValuesDo: [ :name :value | self parameterAt: name put: value ] ]
]

{ #category : 'parameters' }
ZnMimeType >> parameterAt: name [
	^ parameters at: name asLowercase
]

{ #category : 'parameters' }
ZnMimeType >> parameterAt: name ifAbsent: aBlock [
	^ parameters at: name asLowercase ifAbsent: aBlock
]

{ #category : 'parameters' }
ZnMimeType >> parameterAt: name put: aString [
	"Answers the receiver."
	parameters at: name asString asLowercase put: aString
]

{ #category : 'parameters' }
ZnMimeType >> removeParameter: name [
	parameters removeKey: name asLowercase ifAbsent: [ ]
]

{ #category : 'parameters' }
ZnMimeType >> charSet [
	^ parameters at: 'charset' ifAbsent: [ nil ]
]

{ #category : 'parameters' }
ZnMimeType >> charSet: aString [
	aString ifNil: [ self clearCharSet ] ifNotNil: [ self parameterAt: 'charset' put: aString ]
]

{ #category : 'parameters' }
ZnMimeType >> clearCharSet [
	self removeParameter: 'charset'
]

{ #category : 'parameters' }
ZnMimeType >> setCharSetUTF8 [
	self charSet: 'utf-8'
]

{ #category : 'testing' }
ZnMimeType >> hasParameters [
	^ parameters notEmpty
]

{ #category : 'testing' }
ZnMimeType >> isCharSetUTF8 [
	^ #( 'utf-8' 'utf8' ) includes: (self charSet ifNil: [ ^ false ]) asLowercase
]

{ #category : 'testing' }
ZnMimeType >> isBinary [
	"Whether content of this type is other than text."
	| formats |
	formats := (sub includes: $+) ifTrue: [ { sub copyAfterLast: $+ } ] ifFalse: [ sub substrings: '-' ].
	^ main ~= 'text' and: [
		(formats includesAny: #( 'json' 'ndjson' 'xml' 'sgml' 'csv' 'ston' 'yaml' 'toml' 'javascript' 'ecmascript' )) not ]
]

{ #category : 'testing' }
ZnMimeType >> isNonStandard [
	^ sub beginsWithAnyOf: #( 'x-' 'x.' )
]

{ #category : 'testing' }
ZnMimeType >> isVendorSpecific [
	^ sub beginsWith: 'vnd.'
]

{ #category : 'testing' }
ZnMimeType >> matches: aMimeType [
	"Ignores parameters. A * on either side matches anything."
	| other |
	other := aMimeType asZnMimeType.
	^ (self part: main matches: other main) and: [ self part: sub matches: other sub ]
]

{ #category : 'comparing' }
ZnMimeType >> = other [
	^ self class == other class and: [ main = other main and: [ sub = other sub and: [ self hasSameParametersAs: other ] ] ]
]

{ #category : 'comparing' }
ZnMimeType >> hash [
	^ main hash bitXor: sub hash
]

{ #category : 'comparing' }
ZnMimeType >> hasSameParametersAs: other [
	"The case of a charset does not count."
	^ parameters size = other parameters size and: [
		parameters associations allSatisfy: [ :each |
			| value |
			value := other parameterAt: each key ifAbsent: [ ^ false ].
			each value = value or: [ each key = 'charset' and: [ each value sameAs: value ] ] ] ]
]

{ #category : 'copying' }
ZnMimeType >> postCopy [
	parameters := parameters copy
]

{ #category : 'converting' }
ZnMimeType >> asZnMimeType [
	^ self
]

{ #category : 'converting' }
ZnMimeType >> asMIMEType [
	^ self
]

{ #category : 'printing' }
ZnMimeType >> printOn: aStream [
	aStream nextPutAll: main; nextPut: $/; nextPutAll: sub.
	parameters keysAndValuesDo: [ :name :value |
		aStream nextPut: $;; nextPutAll: name; nextPut: $=; nextPutAll: (self quotedIfNeeded: value asString) ]
]

{ #category : 'private' }
ZnMimeType >> part: mine matches: theirs [
	^ mine = theirs or: [ mine = '*' or: [ theirs = '*' ] ]
]

{ #category : 'private' }
ZnMimeType >> quotedIfNeeded: aString [
	(aString notEmpty and: [ aString noneSatisfy: [ :each | ' "(),/:;<=>?@[\]{}' includes: each ] ]) ifTrue: [ ^ aString ].
	^ '"' , ((aString copyReplaceAll: '\' with: '\\') copyReplaceAll: '"' with: '\"') , '"'
]

{ #category : 'private' }
ZnMimeType >> readParametersFrom: in [
	[ in atEnd ] whileFalse: [
		| name hasValue |
		hasValue := false.
		name := (in upToAnyOf: '=;' do: [ :delimiter | hasValue := delimiter == $= ]) trimBoth.
		hasValue ifTrue: [ self parameterAt: name put: (self readValueFrom: in) ] ]
]

{ #category : 'private' }
ZnMimeType >> readValueFrom: in [
	in skipSeparators.
	(in peekFor: $") ifFalse: [ ^ (in upTo: $;) trimRight ].
	^ String streamContents: [ :out |
		[ in atEnd or: [ in peekFor: $" ] ] whileFalse: [
			in peekFor: $\.
			in next ifNotNil: [ :each | out nextPut: each ] ].
		in skipTo: $; ]
]
