"
Picks a handler by the first segment of a request's path, which is '/' for the root. A handler is a block, a delegate, one of my selectors, or another prefix.
"
Class {
	#name : 'ZnPrefixMappingDelegate',
	#superclass : 'Object',
	#instVars : [
		'prefixMap'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'initialization' }
ZnPrefixMappingDelegate >> initialize [
	prefixMap := Dictionary new
]

{ #category : 'accessing' }
ZnPrefixMappingDelegate >> prefixMap [
	^ prefixMap
]

{ #category : 'accessing' }
ZnPrefixMappingDelegate >> map: prefix to: aHandler [
	prefixMap := prefixMap copy at: prefix asString put: aHandler; yourself
]

{ #category : 'handling' }
ZnPrefixMappingDelegate >> handleRequest: aRequest [
	^ self handle: aRequest prefix: (aRequest uri isSlash ifTrue: [ '/' ] ifFalse: [ aRequest uri firstPathSegment asString ])
]

{ #category : 'handling' }
ZnPrefixMappingDelegate >> value: aRequest [
	^ self handleRequest: aRequest
]

{ #category : 'private' }
ZnPrefixMappingDelegate >> handle: aRequest prefix: aString [
	| handler |
	handler := prefixMap at: aString ifAbsent: [ ^ ZnResponse notFound: aRequest uri ].
	(handler isSymbol and: [ handler numArgs = 1 ]) ifTrue: [ ^ self perform: handler with: aRequest ].
	handler isString ifTrue: [ ^ self handle: aRequest prefix: handler asString ].
	^ (handler respondsTo: #handleRequest:) ifTrue: [ handler handleRequest: aRequest ] ifFalse: [ handler value: aRequest ]
]
