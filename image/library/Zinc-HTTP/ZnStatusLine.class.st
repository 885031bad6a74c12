"
The first line of a response.
"
Class {
	#name : 'ZnStatusLine',
	#superclass : 'Object',
	#instVars : [
		'code',
		'reason',
		'version'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnStatusLine class >> code: anInteger [
	^ self new code: anInteger; yourself
]

{ #category : 'instance creation' }
ZnStatusLine class >> readFrom: aStream [
	| in line |
	in := (ZnLineReader on: aStream) nextLine readStream.
	line := self new version: (in upTo: Character space); yourself.
	^ line code: (in upTo: Character space) asInteger; reason: in upToEnd; yourself
]

{ #category : 'instance creation' }
ZnStatusLine class >> ok [
	^ self code: 200
]

{ #category : 'instance creation' }
ZnStatusLine class >> created [
	^ self code: 201
]

{ #category : 'instance creation' }
ZnStatusLine class >> accepted [
	^ self code: 202
]

{ #category : 'instance creation' }
ZnStatusLine class >> noContent [
	^ self code: 204
]

{ #category : 'instance creation' }
ZnStatusLine class >> movedPermanently [
	^ self code: 301
]

{ #category : 'instance creation' }
ZnStatusLine class >> found [
	^ self code: 302
]

{ #category : 'instance creation' }
ZnStatusLine class >> redirect [
	^ self found
]

{ #category : 'instance creation' }
ZnStatusLine class >> seeOther [
	^ self code: 303
]

{ #category : 'instance creation' }
ZnStatusLine class >> notModified [
	^ self code: 304
]

{ #category : 'instance creation' }
ZnStatusLine class >> badRequest [
	^ self code: 400
]

{ #category : 'instance creation' }
ZnStatusLine class >> unauthorized [
	^ self code: 401
]

{ #category : 'instance creation' }
ZnStatusLine class >> forbidden [
	^ self code: 403
]

{ #category : 'instance creation' }
ZnStatusLine class >> notFound [
	^ self code: 404
]

{ #category : 'instance creation' }
ZnStatusLine class >> methodNotAllowed [
	^ self code: 405
]

{ #category : 'instance creation' }
ZnStatusLine class >> internalServerError [
	^ self code: 500
]

{ #category : 'instance creation' }
ZnStatusLine class >> notImplemented [
	^ self code: 501
]

{ #category : 'instance creation' }
ZnStatusLine class >> serviceUnavailable [
	^ self code: 503
]

{ #category : 'accessing' }
ZnStatusLine >> code [
	^ code
]

{ #category : 'accessing' }
ZnStatusLine >> code: anInteger [
	(anInteger isInteger and: [ anInteger between: 100 and: 599 ]) ifFalse: [
		ZnUnknownHttpStatusCode signal: 'Not a status code: ' , anInteger printString ].
	code := anInteger.
	reason := nil
]

{ #category : 'accessing' }
ZnStatusLine >> reason [
	^ reason ifNil: [ ZnConstants httpStatusCodes at: code ifAbsent: [ 'Unknown' ] ]
]

{ #category : 'accessing' }
ZnStatusLine >> reason: aString [
	reason := aString
]

{ #category : 'accessing' }
ZnStatusLine >> version [
	^ version ifNil: [ ZnConstants defaultHTTPVersion ]
]

{ #category : 'accessing' }
ZnStatusLine >> version: aString [
	(ZnConstants knownHTTPVersions includes: aString) ifFalse: [ ZnUnknownHttpVersion signal: 'The version of HTTP is not known' ].
	version := aString
]

{ #category : 'testing' }
ZnStatusLine >> isHttp10 [
	^ version notNil and: [ version = 'HTTP/1.0' ]
]

{ #category : 'comparing' }
ZnStatusLine >> = other [
	^ self class == other class and: [ self parts = other parts ]
]

{ #category : 'comparing' }
ZnStatusLine >> hash [
	^ code hash
]

{ #category : 'writing' }
ZnStatusLine >> parts [
	^ { self version. code. self reason }
]

{ #category : 'writing' }
ZnStatusLine >> writeOn: aStream [
	(ZnBivalentWriteStream on: aStream) nextPutAll: ((ZnHead format: self parts fields: #( )) allButLast: 2)
]

{ #category : 'printing' }
ZnStatusLine >> printCodeAndReasonOn: aStream [
	aStream print: code; space; nextPutAll: self reason
]

{ #category : 'printing' }
ZnStatusLine >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self printCodeAndReasonOn: aStream.
	aStream nextPut: $)
]
