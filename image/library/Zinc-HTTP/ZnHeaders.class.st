"
The header fields of a message, in order. Names ignore case. A name that is there more than once has an Array of its values.

The first size elements of fields are names and values in turn, all of them Strings of bytes.
"
Class {
	#name : 'ZnHeaders',
	#superclass : 'Object',
	#instVars : [
		'fields',
		'size'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnHeaders class >> withAll: keyedCollection [
	^ self new addAll: keyedCollection; yourself
]

{ #category : 'instance creation' }
ZnHeaders class >> readFrom: aStream [
	^ self new readFrom: aStream; yourself
]

{ #category : 'instance creation' }
ZnHeaders class >> fields: anArray [
	^ self basicNew setFields: anArray
]

{ #category : 'instance creation' }
ZnHeaders class >> defaultRequestHeaders [
	^ self fields: { 'User-Agent'. ZnCurrentOptions at: #userAgentString. 'Accept'. '*/*' }
]

{ #category : 'instance creation' }
ZnHeaders class >> defaultResponseHeaders [
	^ self new addField: 'Server' value: (ZnCurrentOptions at: #serverString); addField: 'Date' value: ZnUtils httpDate
]

{ #category : 'instance creation' }
ZnHeaders class >> requestHeadersFor: aUrl [
	^ self defaultRequestHeaders request: aUrl; yourself
]

{ #category : 'initialization' }
ZnHeaders >> initialize [
	fields := Array new: 12.
	size := 0
]

{ #category : 'accessing' }
ZnHeaders >> at: name [
	^ self at: name ifAbsent: [ KeyNotFound signalFor: name ]
]

{ #category : 'accessing' }
ZnHeaders >> at: name ifAbsent: aBlock [
	| index |
	(index := self indexOf: name in: fields after: 0) = 0 ifTrue: [ ^ aBlock value ].
	^ (self indexOf: name in: fields after: index) = 0 ifTrue: [ fields at: index ] ifFalse: [ self allAt: name ]
]

{ #category : 'accessing' }
ZnHeaders >> at: name ifPresent: aBlock [
	^ aBlock cull: (self at: name ifAbsent: [ ^ nil ])
]

{ #category : 'accessing' }
ZnHeaders >> allAt: name [
	^ Array streamContents: [ :out |
		| index |
		index := 0.
		[ (index := self indexOf: name in: fields after: index) = 0 ] whileFalse: [ out nextPut: (fields at: index) ] ]
]

{ #category : 'accessing' }
ZnHeaders >> singleAt: name ifAbsent: aBlock [
	"The last, if there are several."
	| value |
	value := self at: name ifAbsent: [ ^ aBlock value ].
	^ value isString ifTrue: [ value ] ifFalse: [ value last ]
]

{ #category : 'accessing' }
ZnHeaders >> at: name put: value [
	"An Array stands for several values."
	self removeKey: name ifAbsent: [ ].
	^ self at: name add: value
]

{ #category : 'accessing' }
ZnHeaders >> at: name add: value [
	"A value that name has already is not repeated."
	| bytes |
	value isArray ifTrue: [ value do: [ :each | self at: name add: each ]. ^ value ].
	bytes := self bytesOf: value asString.
	((self allAt: name) includes: bytes) ifFalse: [ self addField: (ZnUtils capitalizeString: name) value: bytes ].
	^ value
]

{ #category : 'accessing' }
ZnHeaders >> at: name put: value ifPresentMerge: aBlock [
	^ self at: name put: (aBlock value: (self at: name ifAbsent: [ ^ self at: name put: value ]) value: value)
]

{ #category : 'accessing' }
ZnHeaders >> addAll: keyedCollection [
	"What it has for a name replaces what I have."
	keyedCollection keysAndValuesDo: [ :name :value | self removeKey: name ifAbsent: [ ] ].
	keyedCollection keysAndValuesDo: [ :name :value | self at: name add: value ]
]

{ #category : 'accessing' }
ZnHeaders >> removeKey: name [
	^ self removeKey: name ifAbsent: [ KeyNotFound signalFor: name ]
]

{ #category : 'accessing' }
ZnHeaders >> removeKey: name ifAbsent: aBlock [
	| value index |
	value := self at: name ifAbsent: [ ^ aBlock value ].
	[ (index := self indexOf: name in: fields after: 0) = 0 ] whileFalse: [
		fields replaceFrom: index - 1 to: size - 2 with: fields startingAt: index + 1; at: size - 1 put: nil; at: size put: nil.
		size := size - 2 ].
	^ value
]

{ #category : 'accessing' }
ZnHeaders >> keys [
	^ self headers keys
]

{ #category : 'accessing' }
ZnHeaders >> size [
	^ size // 2
]

{ #category : 'accessing' }
ZnHeaders >> headers [
	"A copy, as a dictionary."
	^ ZnMultiValueDictionary new unlimited; addAllMulti: self; yourself
]

{ #category : 'accessing' }
ZnHeaders >> unlimited [
	"Only what is read has a limit."
]

{ #category : 'accessing' }
ZnHeaders >> fields [
	^ fields
]

{ #category : 'known fields' }
ZnHeaders >> contentType [
	^ (self singleAt: 'Content-Type' ifAbsent: [ KeyNotFound signalFor: 'Content-Type' ]) asZnMimeType
]

{ #category : 'known fields' }
ZnHeaders >> contentType: aMimeType [
	self put: 'Content-Type' value: aMimeType asString
]

{ #category : 'known fields' }
ZnHeaders >> contentLength [
	"Signals unless there is just one, in digits."
	| text |
	text := self at: 'Content-Length'.
	(text isString and: [ (text size between: 1 and: 18) and: [ text allSatisfy: [ :each | each between: $0 and: $9 ] ] ]) ifFalse: [
		^ ZnParseError signal: 'Content-Length must be one number' ].
	^ text asInteger
]

{ #category : 'known fields' }
ZnHeaders >> contentLength: anInteger [
	self put: 'Content-Length' value: anInteger printString
]

{ #category : 'known fields' }
ZnHeaders >> clearContentType [
	self removeKey: 'Content-Type' ifAbsent: [ ]
]

{ #category : 'known fields' }
ZnHeaders >> clearContentLength [
	self removeKey: 'Content-Length' ifAbsent: [ ]
]

{ #category : 'known fields' }
ZnHeaders >> acceptEntityDescription: anEntity [
	anEntity ifNil: [ ^ self clearContentType; clearContentLength ].
	anEntity hasContentType ifTrue: [ self contentType: anEntity contentTypeString ].
	anEntity contentLength ifNil: [ self clearContentLength ] ifNotNil: [ :length | self contentLength: length ]
]

{ #category : 'known fields' }
ZnHeaders >> request: aUrl [
	aUrl hasHost ifTrue: [ self at: 'Host' put: (aUrl hasNonDefaultPort ifTrue: [ aUrl authority ] ifFalse: [ aUrl host ]) ]
]

{ #category : 'testing' }
ZnHeaders >> isEmpty [
	^ size = 0
]

{ #category : 'testing' }
ZnHeaders >> includesKey: name [
	^ (self indexOf: name in: fields after: 0) > 0
]

{ #category : 'testing' }
ZnHeaders >> at: name includesToken: aString [
	"Whether one of the values, as a list with commas, has it in any case."
	(self includesKey: name) ifFalse: [ ^ false ].
	^ (self allAt: name) anySatisfy: [ :list | (list substrings: ', 	') anySatisfy: [ :each | each sameAs: aString ] ]
]

{ #category : 'testing' }
ZnHeaders >> hasContentType [
	^ self includesKey: 'Content-Type'
]

{ #category : 'testing' }
ZnHeaders >> hasContentLength [
	^ self includesKey: 'Content-Length'
]

{ #category : 'testing' }
ZnHeaders >> isChunked [
	^ self at: 'Transfer-Encoding' includesToken: 'chunked'
]

{ #category : 'testing' }
ZnHeaders >> isDescribingEntity [
	^ self hasContentLength or: [ self includesKey: 'Transfer-Encoding' ]
]

{ #category : 'enumerating' }
ZnHeaders >> headersDo: aBlock [
	1 to: size by: 2 do: [ :index | aBlock value: (fields at: index) value: (fields at: index + 1) ]
]

{ #category : 'enumerating' }
ZnHeaders >> keysAndValuesDo: aBlock [
	self headersDo: aBlock
]

{ #category : 'comparing' }
ZnHeaders >> = other [
	^ self class == other class and: [ self headers = other headers ]
]

{ #category : 'comparing' }
ZnHeaders >> hash [
	^ size hash
]

{ #category : 'copying' }
ZnHeaders >> postCopy [
	fields := fields copy
]

{ #category : 'reading and writing' }
ZnHeaders >> readFrom: aStream [
	"The fields of a part. Here a line that starts with a blank continues the last one."
	| reader line total |
	reader := ZnLineReader on: aStream.
	total := 0.
	[ (line := reader nextLine) isEmpty ] whileFalse: [
		(total := total + line size) > ZnConstants maximumHeadSize ifTrue: [ ZnLineTooLong signal: 'The headers are too long' ].
		self size < ZnConstants maximumNumberOfHeaders ifFalse: [ (ZnTooManyDictionaryEntries limit: self size) signal ].
		(line first isSeparator and: [ size > 0 ])
			ifTrue: [ fields at: size put: (fields at: size) , line ]
			ifFalse: [ self at: (line copyUpTo: $:) add: (line copyAfter: $:) trimBoth ] ]
]

{ #category : 'reading and writing' }
ZnHeaders >> writeOn: aStream [
	(ZnBivalentWriteStream on: aStream) nextPutAll: ((ZnHead format: #( ) fields: fields) allButLast: 2)
]

{ #category : 'printing' }
ZnHeaders >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(.
	self headersDo: [ :name :value | aStream print: name -> value; space ].
	aStream nextPut: $)
]

{ #category : 'adding' }
ZnHeaders >> addField: name value: aString [
	"For a name that has its capitals, and a String of bytes."
	size = fields size ifTrue: [ fields := (Array new: size * 2 + 2) replaceFrom: 1 to: size with: fields startingAt: 1 ].
	fields at: size + 1 put: name; at: size + 2 put: aString.
	size := size + 2
]

{ #category : 'adding' }
ZnHeaders >> put: name value: aString [
	"As addField:value:, but in the place of any other value."
	| index |
	(index := self indexOf: name in: fields after: 0) = 0 ifTrue: [ ^ self addField: name value: aString ].
	(self indexOf: name in: fields after: index) = 0 ifTrue: [ fields at: index put: aString ] ifFalse: [ self at: name put: aString ]
]

{ #category : 'private' }
ZnHeaders >> setFields: anArray [
	fields := anArray.
	size := anArray size
]

{ #category : 'private' }
ZnHeaders >> bytesOf: aString [
	^ aString isByteString ifTrue: [ aString ] ifFalse: [ aString utf8Encoded asString ]
]

{ #category : 'private' }
ZnHeaders >> indexOf: name in: anArray after: index [
	<primitive: 'httpFindField'>
	name isString ifFalse: [ ^ self error: 'The name of a header must be a String' ].
	^ self indexOf: name utf8Encoded asString in: anArray after: index
]
