"
The fields of a form, as a browser posts them when there is no file.
"
Class {
	#name : 'ZnApplicationFormUrlEncodedEntity',
	#superclass : 'ZnEntity',
	#instVars : [
		'fields'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnApplicationFormUrlEncodedEntity class >> designatedMimeType [
	^ ZnMimeType applicationFormUrlEncoded
]

{ #category : 'instance creation' }
ZnApplicationFormUrlEncodedEntity class >> withAll: keyedCollection [
	^ self new addAll: keyedCollection; yourself
]

{ #category : 'initialization' }
ZnApplicationFormUrlEncodedEntity >> initialize [
	contentType := self class designatedMimeType.
	fields := ZnMultiValueDictionary new
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> fields [
	^ fields
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> contents [
	^ fields
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> at: key [
	^ fields at: key asString
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> at: key ifAbsent: aBlock [
	^ fields at: key asString ifAbsent: aBlock
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> at: key put: value [
	^ fields at: key asString put: value
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> at: key add: value [
	^ fields at: key asString add: value
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> add: anAssociation [
	^ self at: anAssociation key add: anAssociation value
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> addAll: keyedCollection [
	keyedCollection associationsDo: [ :each | self at: each key put: each value ]
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> fieldsDo: aBlock [
	fields keysAndValuesDo: aBlock
]

{ #category : 'accessing' }
ZnApplicationFormUrlEncodedEntity >> asByteArray [
	^ (String streamContents: [ :out | ZnResourceMetaUtils writeQueryFields: fields withEncoder: self charSetEncoder on: out ]) asByteArray
]

{ #category : 'testing' }
ZnApplicationFormUrlEncodedEntity >> includesField: key [
	^ fields includesKey: key asString
]

{ #category : 'reading and writing' }
ZnApplicationFormUrlEncodedEntity >> takeBytes: bytes [
	"The limit on names alone would let one name have millions of values."
	| encoder |
	ZnMaximumNumberOfDictionaryEntries value ifNotNil: [ :limit |
		(bytes occurrencesOf: $& asInteger) >= (16 * limit) ifTrue: [ (ZnTooManyDictionaryEntries limit: 16 * limit) signal ] ].
	encoder := self charSetEncoder.
	fields := ZnDefaultCharacterEncoder value: encoder during: [ ZnResourceMetaUtils parseQueryFrom: (encoder decodeBytes: bytes) readStream ]
]
