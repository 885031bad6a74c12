Extension { #name : 'SmalltalkImage' }

{ #category : '*System-Foreign' }
SmalltalkImage >> is64bit [
	^ self wordSize = 8
]

{ #category : '*System-Foreign' }
SmalltalkImage >> is32bit [
	^ self wordSize = 4
]
