"
Header fields, and the entity that they describe, if there is one.
"
Class {
	#name : 'ZnEntityHolder',
	#superclass : 'Object',
	#instVars : [
		'headers',
		'entity'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnEntityHolder class >> readFrom: aStream [
	^ self new readFrom: aStream; yourself
]

{ #category : 'instance creation' }
ZnEntityHolder class >> readBinaryFrom: aStream [
	"Text is left as bytes."
	^ self new readBinaryFrom: aStream; yourself
]

{ #category : 'accessing' }
ZnEntityHolder >> headers [
	^ headers ifNil: [ headers := ZnHeaders new ]
]

{ #category : 'accessing' }
ZnEntityHolder >> headers: someHeaders [
	headers := someHeaders
]

{ #category : 'accessing' }
ZnEntityHolder >> headersDo: aBlock [
	self headers headersDo: aBlock
]

{ #category : 'accessing' }
ZnEntityHolder >> entity [
	^ entity
]

{ #category : 'accessing' }
ZnEntityHolder >> entity: anEntity [
	entity := anEntity.
	self headers acceptEntityDescription: anEntity
]

{ #category : 'accessing' }
ZnEntityHolder >> clearEntity [
	entity ifNotNil: [ entity close ].
	self entity: nil
]

{ #category : 'accessing' }
ZnEntityHolder >> resetEntity: anEntity [
	self entity: anEntity
]

{ #category : 'accessing' }
ZnEntityHolder >> contents [
	^ entity ifNotNil: [ entity contents ]
]

{ #category : 'accessing' }
ZnEntityHolder >> contentType [
	^ self headers hasContentType ifTrue: [ headers contentType ] ifFalse: [ entity ifNotNil: [ entity contentType ] ]
]

{ #category : 'accessing' }
ZnEntityHolder >> setContentType: aMimeType [
	entity ifNotNil: [ entity contentType: aMimeType ].
	self headers acceptEntityDescription: entity; contentType: aMimeType
]

{ #category : 'accessing' }
ZnEntityHolder >> contentLength [
	^ self headers hasContentLength ifTrue: [ headers contentLength ] ifFalse: [ entity ifNotNil: [ entity contentLength ] ]
]

{ #category : 'testing' }
ZnEntityHolder >> hasEntity [
	^ entity notNil
]

{ #category : 'testing' }
ZnEntityHolder >> hasHeaders [
	^ headers notNil and: [ headers isEmpty not ]
]

{ #category : 'comparing' }
ZnEntityHolder >> = other [
	^ self class == other class and: [ self headers = other headers and: [ entity = other entity ] ]
]

{ #category : 'comparing' }
ZnEntityHolder >> hash [
	^ self headers hash
]

{ #category : 'copying' }
ZnEntityHolder >> postCopy [
	headers := headers copy
]

{ #category : 'reading' }
ZnEntityHolder >> readFrom: aStream [
	self readHeaderFrom: aStream; readEntityFrom: aStream
]

{ #category : 'reading' }
ZnEntityHolder >> readEntityFrom: aStream [
	self readEntityFrom: aStream configuredBy: [ :reader | ]
]

{ #category : 'reading' }
ZnEntityHolder >> readBinaryFrom: aStream [
	self readHeaderFrom: aStream; readEntityFrom: aStream configuredBy: [ :reader | reader binary ]
]

{ #category : 'reading' }
ZnEntityHolder >> readHeaderFrom: aStream [
	self subclassResponsibility
]

{ #category : 'reading' }
ZnEntityHolder >> readEntityFrom: aStream configuredBy: aBlock [
	| reader |
	aBlock value: (reader := self entityReaderOn: aStream).
	entity := reader readEntity
]

{ #category : 'reading' }
ZnEntityHolder >> entityReaderOn: aStream [
	^ ZnEntityReader new headers: self headers; stream: aStream; yourself
]

{ #category : 'reading' }
ZnEntityHolder >> entityWriterOn: aStream [
	^ ZnEntityWriter new headers: self headers; stream: aStream; yourself
]
