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
	^ self visit: OSPlatform current
]

{ #category : 'visiting' }
OSPlatformVisitor >> visit: aPlatform [
	^ aPlatform accept: self
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitUnix: aPlatform [
	^ self visitPlatform: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitMacOS: aPlatform [
	^ self visitPlatform: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitWindows: aPlatform [
	^ self visitPlatform: aPlatform
]

{ #category : 'visiting' }
OSPlatformVisitor >> visitPlatform: aPlatform [
	^ self error: self class name , ' does nothing on ' , aPlatform name
]
