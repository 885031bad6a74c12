"
Notes where a group opens or closes. Group n has slots 2n - 1 and 2n; the whole match is group 1.
"
Class {
	#name : 'RxMark',
	#superclass : 'RxNode',
	#instVars : [
		'slot'
	],
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'initialization' }
RxMark >> slot: anInteger [
	slot := anInteger
]

{ #category : 'matching' }
RxMark >> matchAt: index in: matcher [
	| previous |
	previous := matcher markAt: slot.
	matcher markAt: slot put: index.
	^ (next matchAt: index in: matcher) ifNil: [
		matcher markAt: slot put: previous.
		nil ]
]

{ #category : 'matching' }
RxMark >> mayStartWith: aCharacter [
	^ next mayStartWith: aCharacter
]

{ #category : 'compiling' }
RxMark >> groupNumber [
	^ slot - 1 // 2
]
