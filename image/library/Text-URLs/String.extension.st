Extension { #name : 'String' }

{ #category : '*Text-URLs' }
String >> asUrl [
	^ ZnUrl fromString: self
]

{ #category : '*Text-URLs' }
String >> asZnUrl [
	^ self asUrl
]

{ #category : '*Text-URLs' }
String >> asZnMimeType [
	^ ZnMimeType fromString: self
]

{ #category : '*Text-URLs' }
String >> asMIMEType [
	^ self asZnMimeType
]

{ #category : '*Text-URLs' }
String >> addedToZnUrl: aUrl [
	^ aUrl withPathSegments: (self splitOn: $/)
]
