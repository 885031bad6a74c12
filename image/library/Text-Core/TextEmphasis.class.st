"
Bold, italic and the like. emphasisCode has a bit for each, and setMode is false where I take them away.
"
Class {
	#name : 'TextEmphasis',
	#superclass : 'TextAttribute',
	#instVars : [
		'emphasisCode',
		'setMode'
	],
	#category : 'Text-Core',
	#package : 'Text-Core'
}

{ #category : 'instance creation' }
TextEmphasis class >> normal [
	^ self new emphasisCode: 0
]

{ #category : 'instance creation' }
TextEmphasis class >> bold [
	^ self new emphasisCode: 1
]

{ #category : 'instance creation' }
TextEmphasis class >> italic [
	^ self new emphasisCode: 2
]

{ #category : 'instance creation' }
TextEmphasis class >> underlined [
	^ self new emphasisCode: 4
]

{ #category : 'instance creation' }
TextEmphasis class >> narrow [
	^ self new emphasisCode: 8
]

{ #category : 'instance creation' }
TextEmphasis class >> struckOut [
	^ self new emphasisCode: 16
]

{ #category : 'accessing' }
TextEmphasis >> emphasisCode [
	^ emphasisCode
]

{ #category : 'accessing' }
TextEmphasis >> emphasisCode: anInteger [
	emphasisCode := anInteger.
	setMode := true
]

{ #category : 'accessing' }
TextEmphasis >> turnOff [
	setMode := false
]

{ #category : 'testing' }
TextEmphasis >> set [
	^ setMode
]

{ #category : 'comparing' }
TextEmphasis >> = other [
	^ self class == other class and: [ emphasisCode = other emphasisCode and: [ setMode = other set ] ]
]

{ #category : 'comparing' }
TextEmphasis >> hash [
	^ emphasisCode hash
]
