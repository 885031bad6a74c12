Extension { #name : 'Color' }

{ #category : '*STON' }
Color class >> fromSton: reader [
	"The oldest form packs ten bits each of red, green and blue."
	| map |
	reader isAtMap ifFalse: [
		| name |
		name := reader parseListSingleton.
		^ (self named: name) ifNil: [ reader error: 'there is no colour ' , name asString ] ].
	map := reader parseMap.
	^ (map
		at: #rgb
		ifPresent: [ :bits | self r: bits >> 20 \\ 1024 g: bits >> 10 \\ 1024 b: bits \\ 1024 range: 1023 ]
		ifAbsent: [ self r: (map at: #red) g: (map at: #green) b: (map at: #blue) ])
			alpha: (map at: #alpha ifPresent: [ :alpha | (map includesKey: #rgb) ifTrue: [ alpha / 255 ] ifFalse: [ alpha ] ] ifAbsent: [ 1 ])
]

{ #category : '*STON' }
Color >> stonOn: writer [
	self name ifNil: [ super stonOn: writer ] ifNotNil: [ :name | writer writeObject: self listSingleton: name ]
]
