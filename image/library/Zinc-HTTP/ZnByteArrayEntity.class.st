"
A body of bytes.
"
Class {
	#name : 'ZnByteArrayEntity',
	#superclass : 'ZnEntity',
	#instVars : [
		'bytes'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnByteArrayEntity class >> designatedMimeType [
	^ ZnMimeType applicationOctetStream
]

{ #category : 'accessing' }
ZnByteArrayEntity >> bytes [
	^ bytes
]

{ #category : 'accessing' }
ZnByteArrayEntity >> bytes: aByteArray [
	bytes := aByteArray
]

{ #category : 'accessing' }
ZnByteArrayEntity >> contents [
	^ bytes
]

{ #category : 'accessing' }
ZnByteArrayEntity >> asByteArray [
	^ bytes ifNil: [ #[ ] ] ifNotNil: [ bytes asByteArray ]
]

{ #category : 'reading and writing' }
ZnByteArrayEntity >> takeBytes: aByteArray [
	bytes := aByteArray
]
