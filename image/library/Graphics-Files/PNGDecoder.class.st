"
I turn the filtered rows of a PNG into a Form. Samples of 16 bits are rounded to 8.
The three bits of colorType say that there is a palette (1), colour (2) and alpha (4).
"
Class {
	#name : 'PNGDecoder',
	#superclass : 'Object',
	#instVars : [ 'extent', 'depth', 'colorType', 'channels', 'isInterlaced', 'palette', 'transparency' ],
	#category : 'Graphics-Files',
	#package : 'Graphics-Files'
}

{ #category : 'instance creation' }
PNGDecoder class >> header: bytes [
	^ self new setHeader: bytes
]

{ #category : 'errors' }
PNGDecoder class >> refuse: reason [
	^ Error signal: 'The PNG cannot be read: ' , reason
]

{ #category : 'initialization' }
PNGDecoder >> setHeader: bytes [
	bytes size = 13 ifFalse: [ self class refuse: 'it has no header' ].
	extent := (bytes first: 4) asInteger @ (bytes copyFrom: 5 to: 8) asInteger.
	depth := bytes at: 9.
	colorType := bytes at: 10.
	isInterlaced := bytes last = 1.
	((self allowedDepths includes: depth) and: [ (bytes last: 3) asInteger <= 1 ]) ifFalse: [ self class refuse: 'its header is not valid' ].
	"A few bytes must not ask for all the memory."
	(extent x * extent y between: 1 and: 1 << 27) ifFalse: [ self class refuse: 'its extent is ' , extent printString ].
	channels := #( 1 nil 3 1 2 nil 4 ) at: colorType + 1
]

{ #category : 'initialization' }
PNGDecoder >> palette: colorBytes transparency: alphaBytes [
	palette := colorBytes.
	transparency := alphaBytes
]

{ #category : 'decoding' }
PNGDecoder >> formFrom: aStream [
	| form |
	form := Form extent: extent depth: 32.
	self passes do: [ :each |
		self
			readColumns: (each first to: extent x - 1 by: each third)
			rows: (each second to: extent y - 1 by: each fourth)
			from: aStream
			into: form bits ].
	^ form
]

{ #category : 'private' }
PNGDecoder >> allowedDepths [
	^ #( #( 1 2 4 8 16 ) #() #( 8 16 ) #( 1 2 4 8 ) #( 8 16 ) #() #( 8 16 ) ) at: colorType + 1 ifAbsent: [ #() ]
]

{ #category : 'private' }
PNGDecoder >> passes [
	"The first column and row of each, and the steps between its columns and its rows."
	^ isInterlaced
		ifTrue: [ #( #( 0 0 8 8 ) #( 4 0 8 8 ) #( 0 4 4 8 ) #( 2 0 4 4 ) #( 0 2 2 4 ) #( 1 0 2 2 ) #( 0 1 1 2 ) ) ]
		ifFalse: [ #( #( 0 0 1 1 ) ) ]
]

{ #category : 'private' }
PNGDecoder >> readColumns: columns rows: rows from: aStream into: pixels [
	| row |
	columns ifEmpty: [ ^ self ].
	row := ByteArray new: columns size * channels * depth + 7 // 8.
	rows do: [ :y |
		row := self nextRowFrom: aStream below: row.
		columns withIndexDo: [ :x :index | pixels at: y * extent x + x + 1 put: (self pixelAt: index - 1 * channels in: row) ] ]
]

{ #category : 'private' }
PNGDecoder >> nextRowFrom: aStream below: above [
	| filter row step |
	filter := aStream next.
	row := (aStream next: above size) asByteArray.
	row size = above size ifFalse: [ self class refuse: 'it has too few pixels' ].
	filter = 0 ifTrue: [ ^ row ].
	step := channels * depth + 7 // 8.
	1 to: row size do: [ :index |
		| guess |
		guess := index > step
			ifTrue: [ self predict: filter left: (row at: index - step) up: (above at: index) corner: (above at: index - step) ]
			ifFalse: [ self predict: filter left: 0 up: (above at: index) corner: 0 ].
		row at: index put: ((row at: index) + guess bitAnd: 255) ].
	^ row
]

{ #category : 'private' }
PNGDecoder >> predict: filter left: left up: up corner: corner [
	| estimate nearest |
	filter = 1 ifTrue: [ ^ left ].
	filter = 2 ifTrue: [ ^ up ].
	filter = 3 ifTrue: [ ^ left + up // 2 ].
	filter = 4 ifFalse: [ self class refuse: 'a row has an unknown filter' ].
	estimate := left + up - corner.
	nearest := (estimate - up) abs < (estimate - left) abs ifTrue: [ up ] ifFalse: [ left ].
	^ (estimate - corner) abs < (estimate - nearest) abs ifTrue: [ corner ] ifFalse: [ nearest ]
]

{ #category : 'private' }
PNGDecoder >> pixelAt: offset in: row [
	"offset counts the samples before the pixel."
	| color |
	colorType = 3 ifTrue: [ ^ self paletteEntry: (self sampleAt: offset in: row) ].
	color := (colorType anyMask: 2)
		ifTrue: [ (self levelAt: offset in: row) << 16 + ((self levelAt: offset + 1 in: row) << 8) + (self levelAt: offset + 2 in: row) ]
		ifFalse: [ (self levelAt: offset in: row) * 16r010101 ].
	^ (self alphaAt: offset in: row) << 24 + color
]

{ #category : 'private' }
PNGDecoder >> alphaAt: offset in: row [
	"Without a channel for alpha, one colour may be named as transparent, in two bytes a sample."
	(colorType anyMask: 4) ifTrue: [ ^ self levelAt: offset + channels - 1 in: row ].
	transparency size = (channels * 2) ifFalse: [ ^ 255 ].
	0 to: channels - 1 do: [ :each |
		(self sampleAt: offset + each in: row) = (self wideSampleAt: each in: transparency) ifFalse: [ ^ 255 ] ].
	^ 0
]

{ #category : 'private' }
PNGDecoder >> paletteEntry: number [
	number * 3 + 3 > palette size ifTrue: [ self class refuse: 'a colour is not in its palette' ].
	^ (1 to: 3) inject: (transparency at: number + 1 ifAbsent: [ 255 ]) into: [ :pixel :each | pixel << 8 + (palette at: number * 3 + each) ]
]

{ #category : 'private' }
PNGDecoder >> levelAt: offset in: row [
	"A sample, scaled to a byte."
	| most |
	most := 1 << depth - 1.
	^ (self sampleAt: offset in: row) * 255 + (most // 2) // most
]

{ #category : 'private' }
PNGDecoder >> sampleAt: offset in: row [
	| bit |
	depth = 16 ifTrue: [ ^ self wideSampleAt: offset in: row ].
	bit := offset * depth.
	^ (row at: bit // 8 + 1) >> (8 - depth - (bit \\ 8)) bitAnd: 1 << depth - 1
]

{ #category : 'private' }
PNGDecoder >> wideSampleAt: offset in: bytes [
	^ (bytes at: offset * 2 + 1) << 8 + (bytes at: offset * 2 + 2)
]
