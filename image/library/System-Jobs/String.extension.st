Extension { #name : 'String' }

{ #category : '*System-Jobs' }
String >> displayProgressFrom: low to: high during: aBlock [
	^ aBlock asJob title: self; min: low; max: high; run
]
