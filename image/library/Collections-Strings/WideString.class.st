"
A String of any characters, each in 32 bits.
"
Class {
	#name : 'WideString',
	#superclass : 'String',
	#type : 'words',
	#category : 'Collections-Strings',
	#package : 'Collections-Strings'
}

{ #category : 'instance creation' }
WideString class >> new: size [
	<primitive: 71>
	^ self basicNew: size
]

{ #category : 'instance creation' }
WideString class >> from: aString [
	^ self withAll: aString
]

{ #category : 'accessing' }
WideString >> wordAt: index [
	^ self basicAt: index
]

{ #category : 'accessing' }
WideString >> wordAt: index put: anInteger [
	^ self basicAt: index put: anInteger
]

{ #category : 'accessing' }
WideString >> byteSize [
	^ self size * 4
]

{ #category : 'accessing' }
WideString >> byteAt: index [
	^ ((self basicAt: index + 3 // 4) bitShift: (index - 1 \\ 4 - 3) * 8) bitAnd: 255
]

{ #category : 'testing' }
WideString >> isWideString [
	^ true
]

{ #category : 'converting' }
WideString >> asWideString [
	^ self
]

{ #category : 'converting' }
WideString >> asByteArray [
	"Four bytes for each character, the highest first."
	^ (1 to: self byteSize) collect: [ :index | self byteAt: index ] as: ByteArray
]
