"
A greedy loop over single characters, which needs no recursion.
"
Class {
	#name : 'RxRun',
	#superclass : 'RxLoop',
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}

{ #category : 'linking' }
RxRun >> linkTo: aNode [
	next := aNode
]

{ #category : 'matching' }
RxRun >> matchAt: index in: matcher [
	| text limit end |
	text := matcher text.
	limit := most ifNil: [ text size ] ifNotNil: [ text size min: index + most - 1 ].
	end := index.
	[ end <= limit and: [ body accepts: (text at: end) ] ] whileTrue: [ end := end + 1 ].
	end to: index + least by: -1 do: [ :after | (next matchAt: after in: matcher) ifNotNil: [ :result | ^ result ] ].
	^ nil
]

{ #category : 'matching' }
RxRun >> mayStartWith: aCharacter [
	^ (body accepts: aCharacter) or: [ least = 0 and: [ next mayStartWith: aCharacter ] ]
]
