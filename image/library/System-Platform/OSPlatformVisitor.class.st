"
Does something in the way of the current platform. A subclass overrides the message for each one that it knows.
"
Class {
	#name : 'OSPlatformVisitor',
	#superclass : 'Object',
	#category : 'System-Platform',
	#package : 'System-Platform'
}

{ #category : 'visiting' }
OSPlatformVisitor >> visit [
	^ OSPlatform current accept: self
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitUnix: aPlatform [
	^ self visitGeneric: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitMacOS: aPlatform [
	^ self visitGeneric: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitWindows: aPlatform [
	^ self visitGeneric: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitUnix64: aPlatform [
	^ self visitUnix: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitMacOSX: aPlatform [
	^ self visitMacOS: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitGeneric: aPlatform [
	^ self error: self class name , ' does nothing on ' , aPlatform name
]
