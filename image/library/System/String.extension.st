Extension { #name : 'String' }

{ #category : '*System' }
String >> parseLiterals [
	"What I would mean between the parentheses of a literal array."
	^ LiteralReader read: self
]
