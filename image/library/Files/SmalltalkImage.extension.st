Extension { #name : 'SmalltalkImage' }

{ #category : '*Files' }
SmalltalkImage >> imageDirectory [
	^ FileLocator imageDirectory resolve
]

{ #category : '*Files' }
SmalltalkImage >> imageFile [
	^ FileLocator image resolve
]

{ #category : '*Files' }
SmalltalkImage >> imagePath [
	^ self imageFile fullName
]

{ #category : '*Files' }
SmalltalkImage >> vmBinary [
	^ FileLocator vmBinary resolve
]

{ #category : '*Files' }
SmalltalkImage >> vmDirectory [
	^ FileLocator vmDirectory resolve
]

{ #category : '*Files' }
SmalltalkImage >> shortImageName [
	^ self imageFile basename
]

{ #category : '*Files' }
SmalltalkImage >> fullPath [
	"Of the executable. This and the next two are sent to Smalltalk vm."
	^ self vmBinary fullName
]

{ #category : '*Files' }
SmalltalkImage >> binary [
	^ self vmBinary
]

{ #category : '*Files' }
SmalltalkImage >> directory [
	^ self vmDirectory fullName
]
