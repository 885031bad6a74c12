"
The colour of characters.
"
Class {
	#name : 'TextColor',
	#superclass : 'TextAttribute',
	#instVars : [
		'color'
	],
	#category : 'Text-Core',
	#package : 'Text-Core'
}

{ #category : 'instance creation' }
TextColor class >> color: aColor [
	^ self new color: aColor
]

{ #category : 'accessing' }
TextColor >> color [
	^ color
]

{ #category : 'accessing' }
TextColor >> color: aColor [
	color := aColor
]

{ #category : 'comparing' }
TextColor >> = other [
	^ self class == other class and: [ color = other color ]
]

{ #category : 'comparing' }
TextColor >> hash [
	^ color hash
]
