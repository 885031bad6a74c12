Extension { #name : 'SmalltalkImage' }

{ #category : '*System-Stdio' }
SmalltalkImage >> logStdOutDuring: aBlock [
	^ [ aBlock value: Stdio stdout ] ensure: [ Stdio stdout flush ]
]

{ #category : '*System-Stdio' }
SmalltalkImage >> logStdErrorDuring: aBlock [
	^ [ aBlock value: Stdio stderr ] ensure: [ Stdio stderr flush ]
]
