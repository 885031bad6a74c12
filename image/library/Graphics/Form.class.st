"
A rectangle of pixels in memory, with 0 @ 0 at the top left. Nothing draws on me or displays me.
A pixel has 32 bits: from the highest byte down, alpha, red, green and blue. The colours are not multiplied by alpha. bits holds the pixels row by row.
"
Class {
	#name : 'Form',
	#superclass : 'Object',
	#instVars : [ 'width', 'height', 'bits' ],
	#category : 'Graphics',
	#package : 'Graphics'
}

{ #category : 'instance creation' }
Form class >> extent: aPoint depth: bitsPerPixel [
	"Every pixel is transparent."
	bitsPerPixel = 32 ifFalse: [ ^ self error: 'A Form has a depth of 32, not ' , bitsPerPixel printString ].
	(aPoint x < 0 or: [ aPoint y < 0 ]) ifTrue: [ ^ self error: 'A Form cannot have the extent ' , aPoint printString ].
	^ self new setExtent: aPoint
]

{ #category : 'initialization' }
Form >> setExtent: aPoint [
	width := aPoint x.
	height := aPoint y.
	bits := WordArray new: width * height
]

{ #category : 'accessing' }
Form >> width [
	^ width
]

{ #category : 'accessing' }
Form >> height [
	^ height
]

{ #category : 'accessing' }
Form >> extent [
	^ width @ height
]

{ #category : 'accessing' }
Form >> boundingBox [
	^ 0 @ 0 corner: self extent
]

{ #category : 'accessing' }
Form >> depth [
	^ 32
]

{ #category : 'accessing' }
Form >> bits [
	^ bits
]

{ #category : 'pixels' }
Form >> pixelValueAt: aPoint [
	^ bits at: (self indexOf: aPoint)
]

{ #category : 'pixels' }
Form >> pixelValueAt: aPoint put: anInteger [
	^ bits at: (self indexOf: aPoint) put: anInteger
]

{ #category : 'pixels' }
Form >> colorAt: aPoint [
	| pixel |
	pixel := self pixelValueAt: aPoint.
	^ Color r: (pixel byteAt: 3) / 255.0 g: (pixel byteAt: 2) / 255.0 b: (pixel byteAt: 1) / 255.0 alpha: (pixel byteAt: 4) / 255.0
]

{ #category : 'pixels' }
Form >> colorAt: aPoint put: aColor [
	self pixelValueAt: aPoint put: (self pixelValueOf: aColor).
	^ aColor
]

{ #category : 'pixels' }
Form >> fillColor: aColor [
	bits atAllPut: (self pixelValueOf: aColor)
]

{ #category : 'copying' }
Form >> postCopy [
	bits := bits copy
]

{ #category : 'printing' }
Form >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; print: width; nextPut: $x; print: height; nextPut: $x; print: self depth; nextPut: $)
]

{ #category : 'private' }
Form >> indexOf: aPoint [
	(self boundingBox containsPoint: aPoint) ifFalse: [ ^ SubscriptOutOfBounds signalFor: aPoint ].
	^ aPoint y * width + aPoint x + 1
]

{ #category : 'private' }
Form >> pixelValueOf: aColor [
	^ { aColor alpha. aColor red. aColor green. aColor blue } inject: 0 into: [ :pixel :part | pixel << 8 + (part * 255) rounded ]
]
