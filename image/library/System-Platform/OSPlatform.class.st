"
The operating system that the program is running on.
"
Class {
	#name : 'OSPlatform',
	#superclass : 'Object',
	#category : 'System-Platform',
	#package : 'System-Platform'
}

{ #category : 'instance creation' }
OSPlatform class >> current [
	^ self basicNew systemName = 'macos' ifTrue: [ MacOSXPlatform new ] ifFalse: [ Unix64Platform new ]
]

{ #category : 'accessing' }
OSPlatform >> platformName [
	"'unix' or 'Mac OS'."
	^ self isMacOS ifTrue: [ 'Mac OS' ] ifFalse: [ 'unix' ]
]

{ #category : 'accessing' }
OSPlatform >> environment [
	^ OSEnvironment current
]

{ #category : 'accessing' }
OSPlatform >> lineEnding [
	^ String lf
]

{ #category : 'accessing' }
OSPlatform >> randomBytes [
	"Sixteen bytes that no other run, or resumed image, will repeat."
	<primitive: 'platformRandomBytes'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
OSPlatform >> name [
	^ self platformName
]

{ #category : 'accessing' }
OSPlatform >> systemName [
	"Such as 'linux' or 'macos'."
	<primitive: 'platformName'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
OSPlatform >> family [
	^ self isMacOS ifTrue: [ #MacOSX ] ifFalse: [ #Unix ]
]

{ #category : 'accessing' }
OSPlatform >> platformFamily [
	^ self family
]

{ #category : 'accessing' }
OSPlatform >> subtype [
	"The processor, such as 'x86_64' or 'aarch64'."
	<primitive: 'platformProcessor'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
OSPlatform >> processId [
	<primitive: 'platformProcessId'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
OSPlatform >> parentProcessId [
	<primitive: 'platformParentId'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
OSPlatform >> defaultEncoding [
	^ #utf8
]

{ #category : 'testing' }
OSPlatform >> isWindows [
	^ self systemName = 'windows'
]

{ #category : 'testing' }
OSPlatform >> isMacOS [
	^ self systemName = 'macos'
]

{ #category : 'testing' }
OSPlatform >> isMacOSX [
	^ self isMacOS
]

{ #category : 'testing' }
OSPlatform >> isUnix [
	^ (self isWindows or: [ self isMacOS ]) not
]

{ #category : 'testing' }
OSPlatform >> isWin32 [
	^ self isWindows
]

{ #category : 'testing' }
OSPlatform >> isWin64 [
	^ self isWindows
]

{ #category : 'testing' }
OSPlatform >> isLinux [
	^ self systemName = 'linux'
]

{ #category : 'testing' }
OSPlatform >> isUnix32 [
	^ false
]

{ #category : 'testing' }
OSPlatform >> isUnix64 [
	^ self isUnix
]

{ #category : 'visiting' }
OSPlatform >> accept: aVisitor [
	^ self isMacOS ifTrue: [ aVisitor visitMacOSX: self ] ifFalse: [ aVisitor visitUnix64: self ]
]
