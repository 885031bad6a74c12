Extension { #name : 'AbsolutePath' }

{ #category : '*Text-URLs' }
AbsolutePath >> asUrl [
	^ ZnUrl new scheme: #file; addPathSegments: self segments; yourself
]

{ #category : '*Text-URLs' }
AbsolutePath >> asZnUrl [
	^ self asUrl
]
