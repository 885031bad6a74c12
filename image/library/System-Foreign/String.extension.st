Extension { #name : 'String' }

{ #category : '*System-Foreign' }
String class >> asExternalTypeOn: aResolver [
	^ FFIExternalString new
]

{ #category : '*System-Foreign' }
String >> asExternalTypeOn: aResolver [
	^ aResolver resolveType: self
]

{ #category : '*System-Foreign' }
String >> asFFILibrary [
	^ FFIUnknownLibrary name: self
]

{ #category : '*System-Foreign' }
String >> nullTerminatedEncodeWith: encoding [
	^ (self copyWith: Character null) encodeWith: encoding
]
