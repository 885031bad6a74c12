"
How a child ended. value is the number that the system's wait gave, or nil while the child runs.
"
Class {
	#name : 'OSSUnixProcessExitStatus',
	#superclass : 'Object',
	#instVars : [
		'value'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'instance creation' }
OSSUnixProcessExitStatus class >> for: anInteger [
	^ self new setValue: anInteger
]

{ #category : 'initialization' }
OSSUnixProcessExitStatus >> setValue: anInteger [
	value := anInteger
]

{ #category : 'accessing' }
OSSUnixProcessExitStatus >> value [
	^ value
]

{ #category : 'accessing' }
OSSUnixProcessExitStatus >> exitStatus [
	"The exit code, or nil if the child did not exit by itself."
	^ self isExited ifTrue: [ (value bitShift: -8) bitAnd: 255 ]
]

{ #category : 'accessing' }
OSSUnixProcessExitStatus >> terminationSignal [
	^ self isSignaled ifTrue: [ value bitAnd: 127 ]
]

{ #category : 'testing' }
OSSUnixProcessExitStatus >> isExited [
	^ value notNil and: [ value noMask: 127 ]
]

{ #category : 'testing' }
OSSUnixProcessExitStatus >> isSignaled [
	^ value notNil and: [ value anyMask: 127 ]
]

{ #category : 'testing' }
OSSUnixProcessExitStatus >> isSuccess [
	^ value = 0
]

{ #category : 'printing' }
OSSUnixProcessExitStatus >> printOn: aStream [
	value ifNil: [ ^ aStream nextPutAll: 'not ended' ].
	self isExited
		ifTrue: [ aStream nextPutAll: 'normal termination with status '; print: self exitStatus ]
		ifFalse: [ aStream nextPutAll: 'exit due to signal '; print: self terminationSignal ]
]
