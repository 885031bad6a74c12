"
Writes HTML to another stream. What is given to str:, with: and attributes is escaped; what is given to nextPutAll: and << is not.
"
Class {
	#name : 'ZnHtmlOutputStream',
	#superclass : 'Stream',
	#instVars : [
		'stream'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'instance creation' }
ZnHtmlOutputStream class >> on: aStream [
	^ self basicNew setStream: aStream
]

{ #category : 'instance creation' }
ZnHtmlOutputStream class >> streamContents: aBlock [
	^ String streamContents: [ :out | aBlock value: (self on: out) ]
]

{ #category : 'accessing' }
ZnHtmlOutputStream >> wrappedStream [
	^ stream
]

{ #category : 'writing' }
ZnHtmlOutputStream >> nextPut: aCharacter [
	stream nextPut: aCharacter
]

{ #category : 'writing' }
ZnHtmlOutputStream >> nextPutAll: aString [
	stream nextPutAll: aString
]

{ #category : 'writing' }
ZnHtmlOutputStream >> str: anObject [
	self escape: anObject asString
]

{ #category : 'writing' }
ZnHtmlOutputStream >> escape: aString [
	self escape: aString among: '&<'
]

{ #category : 'writing' }
ZnHtmlOutputStream >> escapeAttributeValue: aString [
	self escape: aString among: '&<"'
]

{ #category : 'writing' }
ZnHtmlOutputStream >> format: template with: arguments [
	self nextPutAll: ((self class streamContents: [ :out | out str: template ]) format: (arguments collect: [ :each |
		self class streamContents: [ :out | out str: each ] ]))
]

{ #category : 'writing' }
ZnHtmlOutputStream >> flush [
	stream flush
]

{ #category : 'writing' }
ZnHtmlOutputStream >> close [
	stream close
]

{ #category : 'tags' }
ZnHtmlOutputStream >> html5 [
	self nextPutAll: '<!DOCTYPE html>'
]

{ #category : 'tags' }
ZnHtmlOutputStream >> comment: aString [
	self nextPutAll: '<!-- '; nextPutAll: (aString copyReplaceAll: '>' with: '&gt;'); nextPutAll: ' -->'
]

{ #category : 'tags' }
ZnHtmlOutputStream >> page: title do: aBlock [
	self html5; tag: #html do: [
		self tag: #head do: [ self tag: #title with: title ].
		self tag: #body do: [ self tag: #h1 with: title. aBlock value ] ]
]

{ #category : 'tags' }
ZnHtmlOutputStream >> openTag: tag [
	self openTag: tag attributes: #( )
]

{ #category : 'tags' }
ZnHtmlOutputStream >> openTag: tag attribute: name value: value [
	self openTag: tag attributes: { name. value }
]

{ #category : 'tags' }
ZnHtmlOutputStream >> openTag: tag attributes: pairs [
	self startTag: tag attributes: pairs; nextPut: $>
]

{ #category : 'tags' }
ZnHtmlOutputStream >> closeTag: tag [
	self nextPutAll: '</'; nextPutAll: tag; nextPut: $>
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag [
	self tag: tag attributes: #( )
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag attributes: pairs [
	"Names and values in turn. A value of nil leaves just the name."
	self startTag: tag attributes: pairs; nextPutAll: '/>'
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag attributes: pairs do: aBlock [
	self openTag: tag attributes: pairs.
	aBlock value.
	self closeTag: tag
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag attributes: pairs with: text [
	self tag: tag attributes: pairs do: [ self str: text ]
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag do: aBlock [
	self tag: tag attributes: #( ) do: aBlock
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag with: text [
	self tag: tag attributes: #( ) with: text
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag class: name do: aBlock [
	self tag: tag attributes: { #class. name } do: aBlock
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag class: name with: text [
	self tag: tag attributes: { #class. name } with: text
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag id: name do: aBlock [
	self tag: tag attributes: { #id. name } do: aBlock
]

{ #category : 'tags' }
ZnHtmlOutputStream >> tag: tag id: name with: text [
	self tag: tag attributes: { #id. name } with: text
]

{ #category : 'private' }
ZnHtmlOutputStream >> setStream: aStream [
	stream := aStream
]

{ #category : 'private' }
ZnHtmlOutputStream >> startTag: tag attributes: pairs [
	self nextPut: $<; nextPutAll: tag.
	pairs pairsDo: [ :name :value |
		self space; nextPutAll: name.
		value ifNotNil: [ self nextPutAll: '="'; escapeAttributeValue: value asString; nextPut: $" ] ]
]

{ #category : 'private' }
ZnHtmlOutputStream >> escape: aString among: special [
	aString do: [ :each |
		| index |
		(index := special indexOf: each) = 0 ifTrue: [ stream nextPut: each ] ifFalse: [ stream nextPutAll: (#( '&amp;' '&lt;' '&quot;' ) at: index) ] ]
]
