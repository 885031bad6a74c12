"
The limit of each ZnMultiValueDictionary that is made while I am bound.
"
Class {
	#name : 'ZnMaximumNumberOfDictionaryEntries',
	#superclass : 'DynamicVariable',
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'accessing' }
ZnMaximumNumberOfDictionaryEntries >> default [
	^ 256
]
