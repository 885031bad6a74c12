"
A cookie (RFC 6265). attributes has lower-case names, and nil for one that has no value. One that was received with no domain goes back only to the very host that set it.
"
Class {
	#name : 'ZnCookie',
	#superclass : 'Object',
	#instVars : [
		'name',
		'value',
		'attributes',
		'isHostOnly'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnCookie class >> name: name value: value [
	^ self new name: name; value: value; yourself
]

{ #category : 'instance creation' }
ZnCookie class >> fromString: aString [
	^ self new fromString: aString; yourself
]

{ #category : 'instance creation' }
ZnCookie class >> fromString: aString for: aUrl [
	^ (self fromString: aString) receivedFrom: aUrl; yourself
]

{ #category : 'initialization' }
ZnCookie >> initialize [
	name := value := ''.
	attributes := OrderedDictionary new.
	isHostOnly := false
]

{ #category : 'initialization' }
ZnCookie >> fromString: aString [
	(aString splitOn: $;) withIndexDo: [ :each :index |
		| key text |
		key := (each copyUpTo: $=) trimBoth.
		text := (each includes: $=) ifTrue: [ (each copyAfter: $=) trimBoth ].
		index = 1 ifTrue: [ name := key. value := text ifNil: [ '' ] ] ifFalse: [ key ifNotEmpty: [ self attributeAt: key put: text ] ] ]
]

{ #category : 'initialization' }
ZnCookie >> receivedFrom: aUrl [
	isHostOnly := self domain isEmptyOrNil.
	isHostOnly ifTrue: [ self domain: aUrl host ].
	(self path notNil and: [ self path beginsWith: '/' ]) ifFalse: [ self path: ((aUrl pathPrintString copyUpToLast: $/) ifEmpty: [ '/' ]) ].
	self maxage ifNotNil: [ :text | text asInteger ifNotNil: [ :seconds | self expiresTimeStamp: DateAndTime now + (seconds min: 400 * 86400 max: -1) seconds ] ]
]

{ #category : 'accessing' }
ZnCookie >> name [
	^ name
]

{ #category : 'accessing' }
ZnCookie >> name: aString [
	name := aString
]

{ #category : 'accessing' }
ZnCookie >> value [
	^ value
]

{ #category : 'accessing' }
ZnCookie >> value: aString [
	value := aString
]

{ #category : 'accessing' }
ZnCookie >> attributeAt: key [
	^ attributes at: key asLowercase ifAbsent: [ nil ]
]

{ #category : 'accessing' }
ZnCookie >> attributeAt: key put: aStringOrNil [
	attributes at: key asString asLowercase put: aStringOrNil
]

{ #category : 'accessing' }
ZnCookie >> domain [
	^ self attributeAt: 'domain'
]

{ #category : 'accessing' }
ZnCookie >> domain: aString [
	self attributeAt: 'domain' put: aString
]

{ #category : 'accessing' }
ZnCookie >> defaultDomain: aString [
	self domain ifNil: [ self domain: aString ]
]

{ #category : 'accessing' }
ZnCookie >> path [
	^ self attributeAt: 'path'
]

{ #category : 'accessing' }
ZnCookie >> path: aString [
	self attributeAt: 'path' put: aString
]

{ #category : 'accessing' }
ZnCookie >> expires [
	^ self attributeAt: 'expires'
]

{ #category : 'accessing' }
ZnCookie >> expires: aString [
	self attributeAt: 'expires' put: aString
]

{ #category : 'accessing' }
ZnCookie >> expiresTimeStamp [
	"nil if I last for the session."
	^ self expires ifNotNil: [ :text | [ ZnUtils parseHttpDate: text ] on: ZnParseError do: [ nil ] ]
]

{ #category : 'accessing' }
ZnCookie >> expiresTimeStamp: aTime [
	self expires: (ZnUtils httpDate: aTime)
]

{ #category : 'accessing' }
ZnCookie >> maxage [
	^ self attributeAt: 'max-age'
]

{ #category : 'accessing' }
ZnCookie >> maxage: seconds [
	self attributeAt: 'max-age' put: seconds asString
]

{ #category : 'accessing' }
ZnCookie >> secure [
	^ self hasAttribute: 'secure'
]

{ #category : 'accessing' }
ZnCookie >> secure: aBoolean [
	self setFlag: 'secure' to: aBoolean
]

{ #category : 'accessing' }
ZnCookie >> httponly [
	^ self hasAttribute: 'httponly'
]

{ #category : 'accessing' }
ZnCookie >> httponly: aBoolean [
	self setFlag: 'httponly' to: aBoolean
]

{ #category : 'testing' }
ZnCookie >> hasAttribute: key [
	^ attributes includesKey: key asLowercase
]

{ #category : 'testing' }
ZnCookie >> isExpired [
	^ (self expiresTimeStamp ifNil: [ ^ false ]) <= DateAndTime now
]

{ #category : 'testing' }
ZnCookie >> isInDomain: aUrl [
	"A top-level name or an address has no hosts under it."
	| domain host |
	domain := (self domain ifNil: [ ^ true ]) asLowercase withoutPrefix: '.'.
	host := aUrl host ifNil: [ ^ false ].
	^ host = domain or: [
		isHostOnly not and: [ (domain includes: $.) and: [ (host endsWith: '.' , domain) and: [ (NetNameResolver addressFromString: host) isNil ] ] ] ]
]

{ #category : 'testing' }
ZnCookie >> isInPath: aUrl [
	| path |
	path := self path ifNil: [ ^ true ].
	^ aUrl pathPrintString , '/' beginsWith: (path withoutSuffix: '/') , '/'
]

{ #category : 'testing' }
ZnCookie >> isFor: aUrl [
	^ (self isInDomain: aUrl) and: [ (self isInPath: aUrl) and: [ self secure not or: [ aUrl hasSecureScheme ] ] ]
]

{ #category : 'comparing' }
ZnCookie >> = other [
	"One cookie replaces an equal one."
	^ self class == other class and: [ name = other name and: [ self domain = other domain and: [ self path = other path ] ] ]
]

{ #category : 'comparing' }
ZnCookie >> hash [
	^ name hash
]

{ #category : 'copying' }
ZnCookie >> postCopy [
	attributes := attributes copy
]

{ #category : 'printing' }
ZnCookie >> nameValueString [
	| text |
	text := name asString , '=' , value asString.
	(text includes: $;) ifTrue: [ ^ self error: 'A cookie cannot hold a semicolon; encode its value' ].
	^ text
]

{ #category : 'printing' }
ZnCookie >> fullString [
	^ String streamContents: [ :out |
		out nextPutAll: self nameValueString.
		attributes keysAndValuesDo: [ :key :text |
			out nextPutAll: '; '; nextPutAll: key.
			text ifNotNil: [ out nextPut: $=; nextPutAll: (text asString copyWithout: $;) ] ] ]
]

{ #category : 'printing' }
ZnCookie >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; << name; nextPut: $=; << value asString; nextPut: $)
]

{ #category : 'private' }
ZnCookie >> setFlag: key to: aBoolean [
	aBoolean ifTrue: [ self attributeAt: key put: nil ] ifFalse: [ attributes removeKey: key ifAbsent: [ ] ]
]
