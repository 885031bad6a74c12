"
What follows the body of a loop. Its next is that loop.
"
Class {
	#name : 'RxLoopTail',
	#superclass : 'RxNode',
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'matching' }
RxLoopTail >> matchAt: index in: matcher [
	^ next endTurnAt: index in: matcher
]
