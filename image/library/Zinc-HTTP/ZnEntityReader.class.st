"
Reads the body that some headers describe: by its length, in chunks or to the end, and compressed or not.
"
Class {
	#name : 'ZnEntityReader',
	#superclass : 'Object',
	#instVars : [
		'headers',
		'stream',
		'isStreaming',
		'isBinary',
		'mayReadToEnd',
		'keepsTrailer'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'initialization' }
ZnEntityReader >> initialize [
	isStreaming := isBinary := mayReadToEnd := false.
	keepsTrailer := true
]

{ #category : 'accessing' }
ZnEntityReader >> headers [
	^ headers
]

{ #category : 'accessing' }
ZnEntityReader >> headers: someHeaders [
	headers := someHeaders
]

{ #category : 'accessing' }
ZnEntityReader >> stream [
	^ stream
]

{ #category : 'accessing' }
ZnEntityReader >> stream: aStream [
	stream := aStream
]

{ #category : 'accessing' }
ZnEntityReader >> streaming [
	isStreaming := true
]

{ #category : 'accessing' }
ZnEntityReader >> binary [
	isBinary := true
]

{ #category : 'accessing' }
ZnEntityReader >> allowReadingUpToEnd [
	mayReadToEnd := true
]

{ #category : 'accessing' }
ZnEntityReader >> dropTrailer [
	keepsTrailer := false
]

{ #category : 'reading' }
ZnEntityReader >> checkAnnouncedSize [
	(isStreaming not and: [ headers hasContentLength ]) ifTrue: [
		ZnEntityTooLarge check: headers contentLength limit: (ZnCurrentOptions at: #maximumEntitySize) ]
]

{ #category : 'reading' }
ZnEntityReader >> readEntity [
	"nil if there is none."
	| length body type |
	length := (headers hasContentLength and: [ headers isChunked not ]) ifTrue: [ headers contentLength ].
	(length = 0 and: [ headers hasContentType not ]) ifTrue: [ ^ nil ].
	body := (self bodyOfLength: length) ifNil: [ ^ nil ].
	(self isGzipped and: [ length ~= 0 ]) ifTrue: [
		body := GZipReadStream on: body.
		length := nil ].
	type := headers singleAt: 'Content-Type' ifAbsent: [ 'application/octet-stream' ].
	isStreaming ifTrue: [ ^ ZnStreamingEntity readFrom: body usingType: type andLength: length ].
	^ [ self read: body type: type length: length ] ensure: [ self isGzipped ifTrue: [ body close ] ]
]

{ #category : 'private' }
ZnEntityReader >> isGzipped [
	^ (headers singleAt: 'Content-Encoding' ifAbsent: [ ^ false ]) sameAs: 'gzip'
]

{ #category : 'private' }
ZnEntityReader >> bodyOfLength: lengthOrNil [
	| body |
	headers isChunked ifTrue: [
		body := ZnChunkedReadStream on: stream.
		keepsTrailer ifTrue: [ body whenTrailerRead: [ :trailer | self addTrailer: trailer ] ] ].
	lengthOrNil ifNotNil: [ body := ZnLimitedReadStream on: stream exactly: lengthOrNil ].
	(body isNil and: [ mayReadToEnd ]) ifTrue: [ body := ZnLimitedReadStream on: stream limit: SmallInteger maxVal ].
	(body notNil and: [ isStreaming not ]) ifTrue: [ body maximumSize: (ZnCurrentOptions at: #maximumEntitySize) ].
	^ body
]

{ #category : 'private' }
ZnEntityReader >> addTrailer: trailer [
	trailer headersDo: [ :name :value | ((headers includesKey: name) or: [ name beginsWith: 'Content-' ]) ifFalse: [ headers at: name put: value ] ]
]

{ #category : 'private' }
ZnEntityReader >> read: body type: type length: length [
	"What follows the end of compressed data is still part of the body."
	| entity |
	entity := (isBinary or: [ self isOtherwiseEncoded ])
		ifTrue: [ ZnEntity readBinaryFrom: body usingType: type andLength: length ]
		ifFalse: [ ZnEntity readFrom: body usingType: type andLength: length ].
	self isGzipped ifTrue: [ length ifNil: [ body sourceStream upToEnd ] ].
	^ entity
]

{ #category : 'private' }
ZnEntityReader >> isOtherwiseEncoded [
	^ (#( 'gzip' 'identity' ) includes: (headers singleAt: 'Content-Encoding' ifAbsent: [ ^ false ]) asLowercase) not
]
