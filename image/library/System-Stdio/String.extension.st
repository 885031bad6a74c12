Extension { #name : 'String' }

{ #category : '*System-Stdio' }
String >> concatenate: aString [
	"SOM's name for the comma."
	^ self , aString
]
