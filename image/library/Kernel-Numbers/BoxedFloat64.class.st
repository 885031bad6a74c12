"
I am a Float that does not fit in a reference: a very large or very small one.
"
Class {
	#name : 'BoxedFloat64',
	#superclass : 'Float',
	#type : 'bytes',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'instance creation' }
BoxedFloat64 class >> basicNew [
	"Zero, for a reader of serialised objects to fill with at:put:."
	^ self basicNewBytes: 8
]

{ #category : 'accessing' }
BoxedFloat64 >> at: index put: anInteger [
	"Sets my high (1) or low (2) 32 bits."
	| offset |
	offset := #( 4 0 ) at: index.
	1 to: 4 do: [ :each | self basicAt: offset + each put: (anInteger byteAt: each) ].
	^ anInteger
]

{ #category : 'private' }
BoxedFloat64 class >> basicNewBytes: count [
	<primitive: 71>
	^ OutOfMemory signal
]
