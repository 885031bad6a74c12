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
