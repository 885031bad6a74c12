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

{ #category : 'accessing' }
LibC >> unixLibraryName [
	^ 'libc.so.6'
]

{ #category : 'memory' }
LibC >> memCopy: source to: target size: size [
	^ self class memCopy: source to: target size: size
]

{ #category : 'processes' }
LibC >> getpid [
	^ self ffiCall: #(pid_t getpid(void))
]

{ #category : 'processes' }
LibC >> currentProcessId [
	^ self getpid
]

{ #category : 'processes' }
LibC >> parentProcessId [
	^ self ffiCall: #(pid_t getppid(void))
]

{ #category : 'processes' }
LibC >> waitpid: pid status: status options: flags [
	^ self ffiCall: #(pid_t waitpid(pid_t pid, int *status, int flags))
]

{ #category : 'descriptors' }
LibC >> read: descriptor buffer: bytes size: count [
	^ self ffiCall: #(ssize_t read(int descriptor, void *bytes, size_t count))
]

{ #category : 'descriptors' }
LibC >> write: descriptor buffer: bytes size: count [
	^ self ffiCall: #(ssize_t write(int descriptor, void *bytes, size_t count))
]

{ #category : 'descriptors' }
LibC >> close: descriptor [
	^ self ffiCall: #(int close(int descriptor))
]

{ #category : 'descriptors' }
LibC >> fgetc: file [
	^ self ffiCall: #(int fgetc(FILE *file))
]
