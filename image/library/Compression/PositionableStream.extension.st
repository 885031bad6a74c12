Extension { #name : 'PositionableStream' }

{ #category : '*Compression' }
PositionableStream >> asZLibReadStream [
	^ ZLibReadStream on: self
]
