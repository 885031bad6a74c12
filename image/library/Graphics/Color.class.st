"
A colour, as red, green, blue and opacity from 0.0 to 1.0. Nothing is drawn, but models often hold colours.
Two are equal if they agree to eight bits in each part.
"
Class {
	#name : 'Color',
	#superclass : 'Object',
	#instVars : [
		'red',
		'green',
		'blue',
		'alpha'
	],
	#category : 'Graphics',
	#package : 'Graphics'
}

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue [
	^ self r: red g: green b: blue alpha: 1
]

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue alpha: alpha [
	^ self basicNew setParts: ({ red. green. blue. alpha } collect: [ :each | each asFloat min: 1.0 max: 0.0 ])
]

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue range: most [
	^ self r: red / most g: green / most b: blue / most
]

{ #category : 'instance creation' }
Color class >> gray: level [
	^ self r: level g: level b: level
]

{ #category : 'instance creation' }
Color class >> new [
	^ self black
]

{ #category : 'instance creation' }
Color class >> random [
	^ self r: Random shared next g: Random shared next b: Random shared next
]

{ #category : 'instance creation' }
Color class >> named: aName [
	^ (self names includes: aName) ifTrue: [ self perform: aName asSymbol ]
]

{ #category : 'instance creation' }
Color class >> fromString: aString [
	"A name in any case, or hexadecimal digits. Either may come after a #."
	| name |
	name := self names detect: [ :each | each sameAs: (aString withoutPrefix: '#') ] ifNone: [ ^ self fromHexString: aString ].
	^ self named: name
]

{ #category : 'instance creation' }
Color class >> fromHexString: aString [
	"RGB, RRGGBB or RRGGBBAA, perhaps after a #."
	| digits parts |
	digits := aString withoutPrefix: '#'.
	digits size = 3 ifTrue: [ digits := digits flatCollect: [ :each | { each. each } ] ].
	(digits size = 6 or: [ digits size = 8 ]) ifFalse: [ ^ self error: 'Not a colour: ' , aString ].
	parts := ((ByteArray readHexFrom: digits) asArray copyWith: 255) / 255.
	^ self r: parts first g: parts second b: parts third alpha: parts fourth
]

{ #category : 'named colours' }
Color class >> names [
	^ #( black white gray lightGray darkGray red green blue cyan magenta yellow orange brown purple pink transparent )
]

{ #category : 'named colours' }
Color class >> black [
	^ self gray: 0
]

{ #category : 'named colours' }
Color class >> white [
	^ self gray: 1
]

{ #category : 'named colours' }
Color class >> gray [
	^ self gray: 0.5
]

{ #category : 'named colours' }
Color class >> lightGray [
	^ self gray: 0.625
]

{ #category : 'named colours' }
Color class >> darkGray [
	^ self gray: 0.375
]

{ #category : 'named colours' }
Color class >> red [
	^ self r: 1 g: 0 b: 0
]

{ #category : 'named colours' }
Color class >> green [
	^ self r: 0 g: 1 b: 0
]

{ #category : 'named colours' }
Color class >> blue [
	^ self r: 0 g: 0 b: 1
]

{ #category : 'named colours' }
Color class >> cyan [
	^ self r: 0 g: 1 b: 1
]

{ #category : 'named colours' }
Color class >> magenta [
	^ self r: 1 g: 0 b: 1
]

{ #category : 'named colours' }
Color class >> yellow [
	^ self r: 1 g: 1 b: 0
]

{ #category : 'named colours' }
Color class >> orange [
	^ self r: 1 g: 0.6 b: 0
]

{ #category : 'named colours' }
Color class >> brown [
	^ self r: 0.6 g: 0.2 b: 0
]

{ #category : 'named colours' }
Color class >> purple [
	^ self r: 0.4 g: 0 b: 0.6
]

{ #category : 'named colours' }
Color class >> pink [
	^ self r: 1 g: 0.75 b: 0.8
]

{ #category : 'named colours' }
Color class >> transparent [
	^ self black alpha: 0
]

{ #category : 'accessing' }
Color >> red [
	^ red
]

{ #category : 'accessing' }
Color >> green [
	^ green
]

{ #category : 'accessing' }
Color >> blue [
	^ blue
]

{ #category : 'accessing' }
Color >> alpha [
	^ alpha
]

{ #category : 'accessing' }
Color >> name [
	"A Symbol, or nil."
	^ Color names detect: [ :each | (Color perform: each) = self ] ifNone: [ nil ]
]

{ #category : 'accessing' }
Color >> luminance [
	"By the weights of ITU-R BT.601."
	^ 0.299 * red + (0.587 * green) + (0.114 * blue)
]

{ #category : 'accessing' }
Color >> setAlpha: opacity [
	"Changes me, unlike alpha:."
	alpha := opacity asFloat min: 1.0 max: 0.0
]

{ #category : 'testing' }
Color >> isColor [
	^ true
]

{ #category : 'testing' }
Color >> isOpaque [
	^ alpha = 1
]

{ #category : 'testing' }
Color >> isTransparent [
	^ alpha = 0
]

{ #category : 'testing' }
Color >> isSelfEvaluating [
	^ true
]

{ #category : 'comparing' }
Color >> = other [
	^ self class == other class and: [ self bytes = other bytes ]
]

{ #category : 'comparing' }
Color >> hash [
	^ self bytes hash
]

{ #category : 'mixing' }
Color >> alpha: opacity [
	^ self class r: red g: green b: blue alpha: opacity
]

{ #category : 'mixing' }
Color >> mixed: proportion with: aColor [
	"proportion is my share. My opacity stays."
	| mix |
	mix := { red. green. blue } * proportion + ({ aColor red. aColor green. aColor blue } * (1 - proportion)).
	^ self class r: mix first g: mix second b: mix third alpha: alpha
]

{ #category : 'mixing' }
Color >> darker [
	^ self mixed: 0.9 with: Color black
]

{ #category : 'mixing' }
Color >> muchDarker [
	^ self mixed: 0.5 with: Color black
]

{ #category : 'mixing' }
Color >> lighter [
	^ self mixed: 0.9 with: Color white
]

{ #category : 'mixing' }
Color >> muchLighter [
	^ self mixed: 0.25 with: Color white
]

{ #category : 'mixing' }
Color >> negated [
	^ self class r: 1 - red g: 1 - green b: 1 - blue alpha: alpha
]

{ #category : 'printing' }
Color >> asHexString [
	^ (self bytes first: (self isOpaque ifTrue: [ 3 ] ifFalse: [ 4 ])) hex asUppercase
]

{ #category : 'printing' }
Color >> printOn: aStream [
	self name ifNotNil: [ :name | ^ aStream nextPutAll: 'Color '; nextPutAll: name ].
	aStream nextPutAll: '(Color r: '; print: red; nextPutAll: ' g: '; print: green; nextPutAll: ' b: '; print: blue.
	aStream nextPutAll: ' alpha: '; print: alpha; nextPut: $)
]

{ #category : 'printing' }
Color >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'private' }
Color >> setParts: parts [
	red := parts first.
	green := parts second.
	blue := parts third.
	alpha := parts fourth
]

{ #category : 'private' }
Color >> bytes [
	^ ({ red. green. blue. alpha } * 255) rounded asByteArray
]
