Extension { #name : 'Object' }

{ #category : '*System' }
Object >> systemNavigation [

	^ SystemNavigation default
]
