"
The encoder that ZnCharacterEncoder default answers: UTF-8 unless I am bound.
"
Class {
	#name : 'ZnDefaultCharacterEncoder',
	#superclass : 'DynamicVariable',
	#category : 'Text-Encodings',
	#package : 'Text-Encodings'
}

{ #category : 'accessing' }
ZnDefaultCharacterEncoder >> default [
	^ ZnCharacterEncoder utf8
]
