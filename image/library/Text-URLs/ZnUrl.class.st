"
A URL, or a reference relative to one (RFC 3986), in parts that are not percent-encoded.
segments has the Character $/ for an empty segment, and so ends in one if the path ends in a slash. It never holds . or .., which are applied as they are added.
query is a ZnMultiValueDictionary, with nil for a missing value.
"
Class {
	#name : 'ZnUrl',
	#superclass : 'Object',
	#instVars : [
		'scheme',
		'username',
		'password',
		'host',
		'port',
		'segments',
		'query',
		'fragment'
	],
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'instance creation' }
ZnUrl class >> fromString: aString [
	^ self new parseFrom: aString
]

{ #category : 'instance creation' }
ZnUrl class >> fromString: aString defaultScheme: aSymbol [
	^ self new parseFrom: aString defaultScheme: aSymbol
]

{ #category : 'instance creation' }
ZnUrl class >> image [
	^ FileLocator image asUrl
]

{ #category : 'accessing' }
ZnUrl class >> defaultPortForScheme: aSymbol [
	"nil if I know of none."
	#( http 80 https 443 ws 80 wss 443 ftp 21 ) pairsDo: [ :each :port | each = aSymbol ifTrue: [ ^ port ] ].
	^ nil
]

{ #category : 'accessing' }
ZnUrl class >> schemesNotUsingDoubleSlash [
	^ #( mailto telnet tel sms urn data )
]

{ #category : 'initialization' }
ZnUrl >> initialize [
	self clearPath; queryRemoveAll
]

{ #category : 'initialization' }
ZnUrl >> setDefaults [
	scheme := self schemeOrDefault.
	port := self portOrDefault
]

{ #category : 'accessing' }
ZnUrl >> scheme [
	^ scheme
]

{ #category : 'accessing' }
ZnUrl >> scheme: aString [
	scheme := aString ifNotNil: [ aString asLowercase asSymbol ]
]

{ #category : 'accessing' }
ZnUrl >> schemeOrDefault [
	^ scheme ifNil: [ #http ]
]

{ #category : 'accessing' }
ZnUrl >> username [
	^ username
]

{ #category : 'accessing' }
ZnUrl >> username: aString [
	username := aString
]

{ #category : 'accessing' }
ZnUrl >> password [
	^ password
]

{ #category : 'accessing' }
ZnUrl >> password: aString [
	password := aString
]

{ #category : 'accessing' }
ZnUrl >> host [
	^ host
]

{ #category : 'accessing' }
ZnUrl >> host: aString [
	"An IPv6 address keeps its brackets."
	host := aString ifNotNil: [ aString asLowercase ]
]

{ #category : 'accessing' }
ZnUrl >> port [
	^ port
]

{ #category : 'accessing' }
ZnUrl >> port: anInteger [
	port := anInteger
]

{ #category : 'accessing' }
ZnUrl >> portIfAbsent: aBlockOrPort [
	^ port ifNil: [ aBlockOrPort value ]
]

{ #category : 'accessing' }
ZnUrl >> portOrDefault [
	^ port ifNil: [ self class defaultPortForScheme: self schemeOrDefault ]
]

{ #category : 'accessing' }
ZnUrl >> authority [
	^ self hostWithPort: port
]

{ #category : 'accessing' }
ZnUrl >> authorityWithPort [
	^ self hostWithPort: self portOrDefault
]

{ #category : 'accessing' }
ZnUrl >> fragment [
	^ fragment
]

{ #category : 'accessing' }
ZnUrl >> fragment: aString [
	fragment := aString
]

{ #category : 'accessing' }
ZnUrl >> mailToAddress [
	self assert: scheme == #mailto description: [ 'Not a mailto URL: ' , self printString ].
	^ self hasHost ifTrue: [ username , '@' , host ] ifFalse: [ self path ]
]

{ #category : 'path' }
ZnUrl >> segments [
	^ segments
]

{ #category : 'path' }
ZnUrl >> segments: aCollection [
	segments := (aCollection ifNil: [ #( ) ]) asOrderedCollection
]

{ #category : 'path' }
ZnUrl >> pathSegments [
	^ segments copy
]

{ #category : 'path' }
ZnUrl >> firstPathSegment [
	^ segments at: 1 ifAbsent: [ nil ]
]

{ #category : 'path' }
ZnUrl >> lastPathSegment [
	^ segments atLast: 1 ifAbsent: [ nil ]
]

{ #category : 'path' }
ZnUrl >> path [
	"Not encoded, and with no slash at its start."
	^ self join: segments
]

{ #category : 'path' }
ZnUrl >> directory [
	^ self join: (segments ifNotEmpty: [ segments allButLast ])
]

{ #category : 'path' }
ZnUrl >> file [
	^ self isFilePath ifTrue: [ segments last ] ifFalse: [ '' ]
]

{ #category : 'path' }
ZnUrl >> addPathSegment: aString [
	"Takes the place of a final slash. An empty segment, $/ or #/ makes the path end in a slash."
	self isDirectoryPath ifTrue: [ self removeLastPathSegment ].
	(aString = '..') ifTrue: [ self removeLastPathSegment ].
	(aString == #/ or: [ #( '' '.' '..' $/ ) includes: aString ])
		ifTrue: [ self closePath ]
		ifFalse: [ segments add: aString asString ]
]

{ #category : 'path' }
ZnUrl >> addPathSegments: strings [
	strings do: [ :each | self addPathSegment: each ]
]

{ #category : 'path' }
ZnUrl >> closePath [
	self isDirectoryPath ifFalse: [ segments add: $/ ]
]

{ #category : 'path' }
ZnUrl >> clearPath [
	segments := OrderedCollection new
]

{ #category : 'path' }
ZnUrl >> removeFirstPathSegment [
	segments ifNotEmpty: [ segments removeFirst ]
]

{ #category : 'path' }
ZnUrl >> removeLastPathSegment [
	segments ifNotEmpty: [ segments removeLast ]
]

{ #category : 'path' }
ZnUrl >> withPathSegment: aString [
	^ self copy addPathSegment: aString; yourself
]

{ #category : 'path' }
ZnUrl >> withPathSegments: strings [
	^ self copy addPathSegments: strings; yourself
]

{ #category : 'path' }
ZnUrl >> / aPath [
	"A copy with more segments: those of a String with slashes, of a collection or of another URL."
	^ aPath addedToZnUrl: self
]

{ #category : 'path' }
ZnUrl >> addedToZnUrl: aUrl [
	^ aUrl withPathSegments: segments
]

{ #category : 'query' }
ZnUrl >> query [
	^ query
]

{ #category : 'query' }
ZnUrl >> query: aDictionary [
	self queryRemoveAll.
	aDictionary ifNotNil: [ self queryAddAll: aDictionary ]
]

{ #category : 'query' }
ZnUrl >> queryAt: key [
	"An Array if the key has several values."
	^ query at: key
]

{ #category : 'query' }
ZnUrl >> queryAt: key ifAbsent: aBlock [
	^ query at: key ifAbsent: aBlock
]

{ #category : 'query' }
ZnUrl >> queryAt: key ifPresent: aBlock [
	^ query at: key ifPresent: aBlock
]

{ #category : 'query' }
ZnUrl >> queryAt: key add: value [
	"An Array stands for several values."
	(value isArray ifTrue: [ value ] ifFalse: [ { value } ]) do: [ :each |
		query at: key asString add: (each ifNotNil: [ each asString ]) ]
]

{ #category : 'query' }
ZnUrl >> queryAt: key put: value [
	| text |
	text := [ :each | each ifNotNil: [ each asString ] ].
	query at: key asString put: (value isArray ifTrue: [ value collect: text ] ifFalse: [ text value: value ])
]

{ #category : 'query' }
ZnUrl >> queryAddAll: keyedCollection [
	keyedCollection associationsDo: [ :each | self queryAt: each key add: each value ]
]

{ #category : 'query' }
ZnUrl >> queryKeys [
	^ query keys
]

{ #category : 'query' }
ZnUrl >> queryDo: aBlock [
	query keysAndValuesDo: aBlock
]

{ #category : 'query' }
ZnUrl >> queryRemoveKey: key [
	query removeKey: key ifAbsent: [ ]
]

{ #category : 'query' }
ZnUrl >> queryRemoveAll [
	query := ZnMultiValueDictionary new
]

{ #category : 'query' }
ZnUrl >> withQuery: anAssociation [
	^ self copy queryAt: anAssociation key add: anAssociation value; yourself
]

{ #category : 'query' }
ZnUrl >> ? anAssociation [
	^ self withQuery: anAssociation
]

{ #category : 'query' }
ZnUrl >> & anAssociation [
	^ self withQuery: anAssociation
]

{ #category : 'testing' }
ZnUrl >> hasScheme [
	^ scheme notNil
]

{ #category : 'testing' }
ZnUrl >> hasSecureScheme [
	^ #( https wss ) includes: scheme
]

{ #category : 'testing' }
ZnUrl >> hasUsername [
	^ username notNil
]

{ #category : 'testing' }
ZnUrl >> hasPassword [
	^ password notNil
]

{ #category : 'testing' }
ZnUrl >> hasHost [
	^ host notNil
]

{ #category : 'testing' }
ZnUrl >> hasPort [
	^ port notNil
]

{ #category : 'testing' }
ZnUrl >> hasNonDefaultPort [
	^ self hasPort and: [ port ~= (self class defaultPortForScheme: self schemeOrDefault) ]
]

{ #category : 'testing' }
ZnUrl >> hasPath [
	^ segments notEmpty
]

{ #category : 'testing' }
ZnUrl >> hasQuery [
	^ query notEmpty
]

{ #category : 'testing' }
ZnUrl >> hasFragment [
	^ fragment notNil
]

{ #category : 'testing' }
ZnUrl >> isEmpty [
	^ (self hasScheme | self hasHost | self hasPath | self hasQuery | self hasFragment) not
]

{ #category : 'testing' }
ZnUrl >> isAbsolute [
	^ self hasScheme
]

{ #category : 'testing' }
ZnUrl >> isRelative [
	^ self isAbsolute not
]

{ #category : 'testing' }
ZnUrl >> isFile [
	^ scheme == #file
]

{ #category : 'testing' }
ZnUrl >> isHttp [
	^ scheme == #http
]

{ #category : 'testing' }
ZnUrl >> isHttps [
	^ scheme == #https
]

{ #category : 'testing' }
ZnUrl >> isLocalHost [
	^ #( 'localhost' '127.0.0.1' '[::1]' ) includes: host
]

{ #category : 'testing' }
ZnUrl >> isSlash [
	^ self isDirectoryPath and: [ segments size <= 1 ]
]

{ #category : 'testing' }
ZnUrl >> isDirectoryPath [
	^ segments isEmpty or: [ segments last == $/ ]
]

{ #category : 'testing' }
ZnUrl >> isFilePath [
	^ self isDirectoryPath not
]

{ #category : 'testing' }
ZnUrl >> isSchemeUsingDoubleSlash [
	^ self hasHost or: [ self isFile or: [ (self class defaultPortForScheme: scheme) notNil ] ]
]

{ #category : 'testing' }
ZnUrl >> enforceKnownScheme [
	(self hasScheme not or: [ #( http https ws wss file ) includes: scheme ]) ifFalse: [
		(ZnUnknownScheme scheme: scheme) signal ]
]

{ #category : 'comparing' }
ZnUrl >> = other [
	"A scheme's usual port counts as none."
	^ self class == other class and: [ self withoutDefaultPort printString = other withoutDefaultPort printString ]
]

{ #category : 'comparing' }
ZnUrl >> hash [
	^ self withoutDefaultPort printString hash
]

{ #category : 'copying' }
ZnUrl >> postCopy [
	segments := segments copy.
	query := query copy
]

{ #category : 'copying' }
ZnUrl >> postMaterialize [
	"Earlier releases kept Arrays of Strings and of Associations."
	| pairs |
	query isArray ifFalse: [ ^ self ].
	self segments: (segments collect: [ :each | each ifEmpty: [ $/ ] ]).
	pairs := query.
	query := ZnMultiValueDictionary new unlimited.
	self queryAddAll: pairs
]

{ #category : 'converting' }
ZnUrl >> asUrl [
	^ self
]

{ #category : 'converting' }
ZnUrl >> asZnUrl [
	^ self
]

{ #category : 'converting' }
ZnUrl >> asZnUrlWithDefaults [
	^ self copy setDefaults; yourself
]

{ #category : 'converting' }
ZnUrl >> asRelativeUrl [
	^ self copy scheme: nil; takeAuthorityOf: self class new; yourself
]

{ #category : 'converting' }
ZnUrl >> asFileUrl [
	^ self asRelativeUrl scheme: #file; yourself
]

{ #category : 'converting' }
ZnUrl >> asFileReference [
	self assert: self isFile description: [ 'Not a file URL: ' , self printString ].
	^ ('/' , self path) asFileReference
]

{ #category : 'converting' }
ZnUrl >> inContextOf: aUrl [
	"A copy that has aUrl's scheme and authority where I have none. The credentials and port of one host never go to another."
	| result |
	result := self copy.
	aUrl ifNil: [ ^ result ].
	self hasScheme ifFalse: [ result scheme: aUrl scheme ].
	self hasHost ifFalse: [ result takeAuthorityOf: aUrl; port: (port ifNil: [ aUrl port ]) ].
	^ result
]

{ #category : 'converting' }
ZnUrl >> withRelativeReference: aStringOrUrl [
	"Where a link leads from the document that I name."
	^ self copy follow: aStringOrUrl asString; yourself
]

{ #category : 'converting' }
ZnUrl >> + aStringOrUrl [
	^ self withRelativeReference: aStringOrUrl
]

{ #category : 'parsing' }
ZnUrl >> parseFrom: aString [
	"Takes the parts that aString has, and keeps my others."
	self read: aString pathDo: [ :path | self clearPath; parsePath: path ]
]

{ #category : 'parsing' }
ZnUrl >> parseFrom: aString defaultScheme: aSymbol [
	"aString may start with a bare host."
	(aSymbol isNil or: [ (self schemeIn: aString) notNil ]) ifTrue: [ ^ self parseFrom: aString ].
	self parseFrom: aSymbol asString , ((aString beginsWith: '//') ifTrue: [ ':' ] ifFalse: [ '://' ]) , aString
]

{ #category : 'parsing' }
ZnUrl >> parsePath: aString [
	"Adds the segments of an encoded path. Dots count as dots also where they are encoded."
	| parts |
	parts := (aString withoutPrefix: '/') splitOn: $/.
	parts withIndexDo: [ :each :index |
		| segment isDots |
		segment := self decodePercent: each.
		segment = '..' ifTrue: [ self removeLastPathSegment ].
		isDots := segment = '.' or: [ segment = '..' ].
		(isDots and: [ index < parts size ]) ifFalse: [
			segments add: ((isDots or: [ segment isEmpty ]) ifTrue: [ $/ ] ifFalse: [ segment ]) ] ].
	self isSlash ifTrue: [ self clearPath ]
]

{ #category : 'parsing' }
ZnUrl >> parseHostPort: aString [
	| colon name digits |
	colon := aString indexOf: $: startingAt: (aString indexOf: $]) + 1 ifAbsent: [ aString size + 1 ].
	name := aString first: colon - 1.
	digits := aString allButFirst: (colon min: aString size).
	(digits allSatisfy: [ :each | each between: $0 and: $9 ]) ifFalse: [ ^ (ZnPortNotANumber port: digits) signal ].
	(name anySatisfy: [ :each | each <= Character space ]) ifTrue: [ ^ self error: 'Not a host: ' , name printString ].
	self host: (name ifEmpty: [ nil ]).
	port := digits ifEmpty: [ nil ] ifNotEmpty: [ digits asInteger ]
]

{ #category : 'parsing' }
ZnUrl >> parseUserInfo: aString [
	username := self decodePercent: (aString copyUpTo: $:).
	password := (aString includes: $:) ifTrue: [ self decodePercent: (aString copyAfter: $:) ]
]

{ #category : 'parsing' }
ZnUrl >> decodePercent: aString [
	^ ZnResourceMetaUtils decodePercent: aString
]

{ #category : 'printing' }
ZnUrl >> printOn: aStream [
	scheme ifNotNil: [ aStream nextPutAll: scheme; nextPut: $: ].
	self isSchemeUsingDoubleSlash ifTrue: [ aStream nextPutAll: '//'. self printAuthorityOn: aStream ].
	(self hasScheme and: [ self isSchemeUsingDoubleSlash not ])
		ifTrue: [ aStream nextPutAll: self pathQueryFragmentPrintString allButFirst ]
		ifFalse: [ self printPathQueryFragmentOn: aStream ]
]

{ #category : 'printing' }
ZnUrl >> printAuthorityOn: aStream [
	username ifNotNil: [
		aStream nextPutAll: username urlEncoded.
		password ifNotNil: [ aStream nextPut: $:; nextPutAll: password urlEncoded ].
		aStream nextPut: $@ ].
	aStream nextPutAll: self authority
]

{ #category : 'printing' }
ZnUrl >> printPathOn: aStream [
	segments ifEmpty: [ aStream nextPut: $/ ].
	segments do: [ :each |
		aStream nextPut: $/.
		each == $/ ifFalse: [ self print: each asString keeping: ZnResourceMetaUtils urlPathSafeSet on: aStream ] ]
]

{ #category : 'printing' }
ZnUrl >> printQueryOn: aStream [
	self hasQuery ifFalse: [ ^ self ].
	aStream nextPut: $?.
	ZnResourceMetaUtils writeQueryFields: query on: aStream
]

{ #category : 'printing' }
ZnUrl >> printPathQueryFragmentOn: aStream [
	self printPathOn: aStream; printQueryOn: aStream.
	fragment ifNil: [ ^ self ].
	aStream nextPut: $#.
	self print: fragment keeping: ZnResourceMetaUtils querySafeSet on: aStream
]

{ #category : 'printing' }
ZnUrl >> pathPrintString [
	^ String streamContents: [ :out | self printPathOn: out ]
]

{ #category : 'printing' }
ZnUrl >> pathQueryFragmentPrintString [
	^ String streamContents: [ :out | self printPathQueryFragmentOn: out ]
]

{ #category : 'private' }
ZnUrl >> print: aString keeping: safeSet on: aStream [
	aStream nextPutAll: (ZnResourceMetaUtils encodePercent: aString safeSet: safeSet encoder: ZnCharacterEncoder default)
]

{ #category : 'private' }
ZnUrl >> hostWithPort: aPort [
	^ (host ifNil: [ '' ]) , (aPort ifNil: [ '' ] ifNotNil: [ ':' , aPort asString ])
]

{ #category : 'private' }
ZnUrl >> join: someSegments [
	^ '/' join: (someSegments collect: [ :each | each == $/ ifTrue: [ '' ] ifFalse: [ each ] ])
]

{ #category : 'private' }
ZnUrl >> withoutDefaultPort [
	^ (self hasPort and: [ self hasNonDefaultPort not ]) ifTrue: [ self copy port: nil; yourself ] ifFalse: [ self ]
]

{ #category : 'private' }
ZnUrl >> takeAuthorityOf: aUrl [
	username := aUrl username.
	password := aUrl password.
	host := aUrl host.
	port := aUrl port
]

{ #category : 'private' }
ZnUrl >> follow: aString [
	(self schemeIn: aString) ifNotNil: [ self takeAuthorityOf: self class new; clearPath; queryRemoveAll ].
	fragment := nil.
	self read: aString pathDo: [ :path |
		(path isEmpty or: [ path first == $/ ]) ifTrue: [ self clearPath ] ifFalse: [ self removeLastPathSegment ].
		self queryRemoveAll; parsePath: path ]
]

{ #category : 'private' }
ZnUrl >> read: aString pathDo: aBlock [
	"aBlock gets the encoded path, unless aString has neither that nor an authority."
	| rest |
	rest := aString copyUpTo: $#.
	(self schemeIn: rest) ifNotNil: [ :name |
		self scheme: name.
		rest := rest copyAfter: $: ].
	(rest copyUpTo: $?) ifNotEmpty: [ :text | aBlock value: (self pathAfterAuthorityIn: text) ].
	(rest includes: $?) ifTrue: [ query := ZnResourceMetaUtils parseQueryFrom: (rest copyAfter: $?) readStream ].
	(aString includes: $#) ifTrue: [ fragment := self decodePercent: (aString copyAfter: $#) ]
]

{ #category : 'private' }
ZnUrl >> schemeIn: aString [
	"nil if there is none, as in example.org:80/path."
	| name next |
	name := aString copyUpTo: $:.
	(name size between: 1 and: aString size - 1) ifFalse: [ ^ nil ].
	(name first isLetter and: [ name allSatisfy: [ :each | each isAscii and: [ each isAlphaNumeric or: [ '+-.' includes: each ] ] ] ])
		ifFalse: [ ^ nil ].
	next := aString copyFrom: name size + 2 to: (aString findDelimiters: '/?#' startingAt: name size + 2) - 1.
	^ (next isAllDigits and: [ next notEmpty and: [ (self class schemesNotUsingDoubleSlash includes: name) not ] ])
		ifFalse: [ name ]
]

{ #category : 'private' }
ZnUrl >> pathAfterAuthorityIn: aString [
	"Takes the authority that aString may start with, and answers the rest."
	| authority |
	(aString beginsWith: '//') ifFalse: [ ^ aString ].
	authority := (aString allButFirst: 2) copyUpTo: $/.
	(authority isEmpty and: [ self hasScheme not ]) ifTrue: [ ^ aString ].
	username := password := nil.
	(authority includes: $@) ifTrue: [ self parseUserInfo: (authority copyUpToLast: $@) ].
	self parseHostPort: (authority allButFirst: (authority lastIndexOf: $@)).
	^ aString allButFirst: authority size + 2
]
