"
The first line of a request. target is the text that was received, from which uri is made when it is asked for.
"
Class {
	#name : 'ZnRequestLine',
	#superclass : 'Object',
	#instVars : [
		'method',
		'uri',
		'target',
		'version'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnRequestLine class >> method: aSymbol uri: aUrl [
	^ self new method: aSymbol; uri: aUrl; yourself
]

{ #category : 'instance creation' }
ZnRequestLine class >> empty [
	^ self method: #GET uri: '/'
]

{ #category : 'instance creation' }
ZnRequestLine class >> readFrom: aStream [
	| parts |
	parts := (ZnLineReader on: aStream) nextLine splitOn: Character space.
	parts size = 3 ifFalse: [ ^ ZnParseError signal: 'A request line has three parts' ].
	^ self new method: parts first; target: parts second; version: parts third; yourself
]

{ #category : 'accessing' }
ZnRequestLine >> method [
	^ method
]

{ #category : 'accessing' }
ZnRequestLine >> method: aString [
	method := ZnConstants knownHTTPMethods
		detect: [ :each | each size = aString size and: [ aString beginsWith: each ] ]
		ifNone: [ ZnUnknownHttpMethod signal: 'The method is not known' ]
]

{ #category : 'accessing' }
ZnRequestLine >> version [
	^ version ifNil: [ ZnConstants defaultHTTPVersion ]
]

{ #category : 'accessing' }
ZnRequestLine >> version: aString [
	(ZnConstants knownHTTPVersions includes: aString) ifFalse: [ ZnUnknownHttpVersion signal: 'The version of HTTP is not known' ].
	version := aString
]

{ #category : 'accessing' }
ZnRequestLine >> uri [
	^ uri ifNil: [ target ifNotNil: [ uri := self parseTarget ] ]
]

{ #category : 'accessing' }
ZnRequestLine >> uri: aUrl [
	uri := aUrl asZnUrl
]

{ #category : 'accessing' }
ZnRequestLine >> target: aString [
	"One that may be faulty is read at once, so that the fault is not a handler's."
	target := aString.
	uri := nil.
	((aString beginsWith: '/') and: [ aString noneSatisfy: [ :each | each == $% or: [ each == $? or: [ each > $~ ] ] ] ]) ifFalse: [ self uri ]
]

{ #category : 'accessing' }
ZnRequestLine >> uriPathQueryFragment [
	^ self uri pathQueryFragmentPrintString
]

{ #category : 'testing' }
ZnRequestLine >> isHttp10 [
	^ version notNil and: [ version = 'HTTP/1.0' ]
]

{ #category : 'testing' }
ZnRequestLine >> isHttp11 [
	^ self isHttp10 not
]

{ #category : 'comparing' }
ZnRequestLine >> = other [
	^ self class == other class and: [ self parts = other parts ]
]

{ #category : 'comparing' }
ZnRequestLine >> hash [
	^ self parts hash
]

{ #category : 'copying' }
ZnRequestLine >> postCopy [
	uri := uri copy
]

{ #category : 'writing' }
ZnRequestLine >> parts [
	^ { method. self uriPathQueryFragment copyUpTo: $#. self version }
]

{ #category : 'writing' }
ZnRequestLine >> writeOn: aStream [
	(ZnBivalentWriteStream on: aStream) nextPutAll: ((ZnHead format: self parts fields: #( )) allButLast: 2)
]

{ #category : 'printing' }
ZnRequestLine >> printMethodAndUriOn: aStream [
	aStream << method; space; << (self uri ifNil: [ '' ] ifNotNil: [ self uriPathQueryFragment ])
]

{ #category : 'printing' }
ZnRequestLine >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self printMethodAndUriOn: aStream.
	aStream nextPut: $)
]

{ #category : 'private' }
ZnRequestLine >> parseTarget [
	"A path that starts with two slashes names no host."
	| text url |
	text := (target allSatisfy: [ :each | each <= $~ ]) ifTrue: [ target ] ifFalse: [ target asByteArray utf8Decoded ].
	(text beginsWith: '/') ifFalse: [ ^ text asZnUrl ].
	url := ZnUrl new parsePath: (text copyUpTo: $?); yourself.
	(text includes: $?) ifTrue: [ url query addAll: (ZnResourceMetaUtils parseQueryFrom: (text copyAfter: $?) readStream) ].
	^ url
]
