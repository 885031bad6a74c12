"
While I am bound, my value is what ZnCharacterEncoder default answers in place of UTF-8. It also stands in for an encoding of unknown name.
"
Class {
	#name : 'ZnDefaultCharacterEncoder',
	#superclass : 'DynamicVariable',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnDefaultCharacterEncoder class >> value [
	^ self boundValue ifNil: [ ZnCharacterEncoder utf8 ]
]

{ #category : 'accessing' }
ZnDefaultCharacterEncoder class >> boundValue [
	"nil outside value:during:."
	^ super value
]
