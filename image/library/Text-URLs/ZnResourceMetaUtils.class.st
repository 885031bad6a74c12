"
Reads and writes the percent-encoded parts of URLs and forms. A safe set has the characters that a part may hold as they are (RFC 3986).
"
Class {
	#name : 'ZnResourceMetaUtils',
	#superclass : 'Object',
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'safe sets' }
ZnResourceMetaUtils class >> rfc3986SafeSet [
	^ ZnPercentEncoder rfc3986UnreservedCharacters
]

{ #category : 'safe sets' }
ZnResourceMetaUtils class >> urlPathSafeSet [
	^ self rfc3986SafeSet , '!$&''()*+,;=:@'
]

{ #category : 'safe sets' }
ZnResourceMetaUtils class >> querySafeSet [
	^ self urlPathSafeSet , '/?'
]

{ #category : 'safe sets' }
ZnResourceMetaUtils class >> queryKeyValueSafeSet [
	"Without the characters that mean something among the fields."
	^ self rfc3986SafeSet , '!$''()*,;:@/?'
]

{ #category : 'encoding' }
ZnResourceMetaUtils class >> encodePercent: aString safeSet: characters encoder: encoding [
	^ ZnPercentEncoder new safeSet: characters; characterEncoder: encoding; encode: aString
]

{ #category : 'encoding' }
ZnResourceMetaUtils class >> writeQueryFields: aDictionary on: aStream [
	self writeQueryFields: aDictionary withEncoder: ZnCharacterEncoder utf8 on: aStream
]

{ #category : 'encoding' }
ZnResourceMetaUtils class >> writeQueryFields: aDictionary withEncoder: encoding on: aStream [
	| encoder separator |
	encoder := ZnPercentEncoder new safeSet: self queryKeyValueSafeSet; characterEncoder: (encoding ifNil: [ #utf8 ]); yourself.
	separator := ''.
	aDictionary keysAndValuesDo: [ :key :value |
		aStream nextPutAll: separator; nextPutAll: (encoder encode: key asString).
		value ifNotNil: [ aStream nextPut: $=; nextPutAll: (encoder encode: value asString) ].
		separator := '&' ]
]

{ #category : 'decoding' }
ZnResourceMetaUtils class >> decodePercent: aString [
	^ ZnPercentEncoder new decodePlusAsSpace: false; decode: aString
]

{ #category : 'decoding' }
ZnResourceMetaUtils class >> decodePercentForQuery: aString [
	"A plus sign is a space."
	^ ZnPercentEncoder new decode: aString
]

{ #category : 'decoding' }
ZnResourceMetaUtils class >> parseQueryFrom: aStream [
	"The rest of a stream of characters or bytes, as a ZnMultiValueDictionary."
	| fields |
	fields := ZnMultiValueDictionary new.
	(aStream upToEnd asString substrings: '&') do: [ :pair |
		"Gathering first keeps many values of one key from taking quadratic time."
		(fields at: (self decodePercentForQuery: (pair copyUpTo: $=)) ifAbsentPut: [ OrderedCollection new ])
			add: ((pair includes: $=) ifTrue: [ self decodePercentForQuery: (pair copyAfter: $=) ]) ].
	fields keys do: [ :key | fields at: key update: [ :all | all size = 1 ifTrue: [ all first ] ifFalse: [ all asArray ] ] ].
	^ fields
]
