"
The name of whoever writes code, for programs that set it or sign with it. Methods do not record it.
"
Class {
	#name : 'Author',
	#superclass : 'Object',
	#instVars : [ 'fullName' ],
	#classVars : [ 'Current' ],
	#category : 'System',
	#package : 'System'
}

{ #category : 'class initialization' }
Author class >> initialize [
	Current := self new
]

{ #category : 'accessing' }
Author class >> uniqueInstance [
	^ Current
]

{ #category : 'accessing' }
Author class >> fullName [
	^ Current fullName
]

{ #category : 'accessing' }
Author class >> fullName: aString [
	Current fullName: aString
]

{ #category : 'accessing' }
Author class >> fullNamePerSe [
	^ Current fullNamePerSe
]

{ #category : 'accessing' }
Author class >> reset [
	Current reset
]

{ #category : 'accessing' }
Author class >> useAuthor: aString during: aBlock [
	^ Current useAuthor: aString during: aBlock
]

{ #category : 'accessing' }
Author >> fullName [
	"There is nobody to ask for a missing name."
	^ self fullNamePerSe ifEmpty: [ 'Anonymous' ]
]

{ #category : 'accessing' }
Author >> fullName: aString [
	fullName := aString
]

{ #category : 'accessing' }
Author >> fullNamePerSe [
	^ fullName ifNil: [ '' ]
]

{ #category : 'accessing' }
Author >> reset [
	fullName := nil
]

{ #category : 'accessing' }
Author >> useAuthor: aString during: aBlock [
	| former |
	former := fullName.
	fullName := aString.
	^ aBlock ensure: [ fullName := former ]
]

{ #category : 'accessing' }
Author >> ifUnknownAuthorUse: aString during: aBlock [
	^ self useAuthor: (self fullNamePerSe ifEmpty: [ aString ]) during: aBlock
]
