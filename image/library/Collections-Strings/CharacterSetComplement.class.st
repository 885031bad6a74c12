"
All Characters but those of a CharacterSet. There are too many to enumerate.
"
Class {
	#name : 'CharacterSetComplement',
	#superclass : 'Collection',
	#instVars : [
		'absent'
	],
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'instance creation' }
CharacterSetComplement class >> of: aCharacterSet [
	^ self basicNew setAbsent: aCharacterSet
]

{ #category : 'initialization' }
CharacterSetComplement >> setAbsent: aCharacterSet [
	absent := aCharacterSet
]

{ #category : 'initialization' }
CharacterSetComplement >> postCopy [
	absent := absent copy
]

{ #category : 'adding and removing' }
CharacterSetComplement >> add: aCharacter [
	^ absent remove: aCharacter ifAbsent: [ aCharacter ]
]

{ #category : 'adding and removing' }
CharacterSetComplement >> remove: aCharacter ifAbsent: aBlock [
	^ (self includes: aCharacter) ifTrue: [ absent add: aCharacter ] ifFalse: [ aBlock value ]
]

{ #category : 'testing' }
CharacterSetComplement >> includes: anObject [
	^ anObject isCharacter and: [ (absent includes: anObject) not ]
]

{ #category : 'testing' }
CharacterSetComplement >> isEmpty [
	^ false
]

{ #category : 'enumerating' }
CharacterSetComplement >> do: aBlock [
	^ self shouldNotImplement
]

{ #category : 'comparing' }
CharacterSetComplement >> = other [
	^ self class == other class and: [ absent = other complement ]
]

{ #category : 'comparing' }
CharacterSetComplement >> hash [
	^ absent hash
]

{ #category : 'converting' }
CharacterSetComplement >> complement [
	^ absent copy
]

{ #category : 'converting' }
CharacterSetComplement >> byteArrayMap [
	^ absent byteArrayMap collect: [ :flag | 1 - flag ]
]

{ #category : 'printing' }
CharacterSetComplement >> printOn: aStream [
	aStream print: absent; nextPutAll: ' complement'
]
