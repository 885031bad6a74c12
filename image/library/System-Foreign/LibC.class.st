"
The C library that Weft itself runs on, and the functions of it that ExternalAddress needs.
"
Class {
	#name : 'LibC',
	#superclass : 'FFILibrary',
	#package : 'System-Foreign'
}

{ #category : 'memory' }
LibC class >> calloc: size [
	^ self ffiCall: #(void *calloc(size_t 1, size_t size))
]

{ #category : 'memory' }
LibC class >> free: address [
	^ self ffiCall: #(void free(void *address))
]

{ #category : 'memory' }
LibC class >> memCopy: source to: target size: size [
	^ self ffiCall: #(void *memmove(void *target, const void *source, size_t size))
]

{ #category : 'memory' }
LibC class >> strlen: address [
	^ self ffiCall: #(size_t strlen(const char *address))
]

{ #category : 'accessing' }
LibC >> libraryName [
	"The empty name is the running executable, with the libraries that it uses."
	^ ''
]
