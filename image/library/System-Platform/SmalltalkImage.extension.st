Extension { #name : 'SmalltalkImage' }

{ #category : '*System-Platform' }
SmalltalkImage >> os [
	^ OSPlatform current
]

{ #category : '*System-Platform' }
SmalltalkImage >> platform [
	^ self os
]

{ #category : '*System-Platform' }
SmalltalkImage >> platformName [
	^ self os platformName
]

{ #category : '*System-Platform' }
SmalltalkImage >> architectureName [
	^ self os subtype
]

{ #category : '*System-Platform' }
SmalltalkImage >> operatingSystemName [
	^ self os platformName
]
