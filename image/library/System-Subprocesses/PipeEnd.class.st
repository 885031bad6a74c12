"
One end of an OSSPipe. It is closed if it is dropped.
"
Class {
	#name : 'PipeEnd',
	#superclass : 'Stream',
	#instVars : [
		'handle',
		'group'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'instance creation' }
PipeEnd class >> number: anInteger [
	^ self new setHandle: (ChannelHandle number: anInteger)
]

{ #category : 'initialization' }
PipeEnd >> setHandle: aHandle [
	handle := aHandle.
	group := PipeGroup new.
	File registry add: self finalizer: aHandle
]

{ #category : 'accessing' }
PipeEnd >> handle [
	^ handle
]

{ #category : 'accessing' }
PipeEnd >> group: aGroup [
	group := aGroup
]

{ #category : 'closing' }
PipeEnd >> close [
	File registry remove: self ifAbsent: [  ].
	self check: (Channel close: handle)
]

{ #category : 'closing' }
PipeEnd >> closed [
	^ (Channel isOpen: handle) not
]

{ #category : 'private' }
PipeEnd >> check: result [
	^ (result isInteger and: [ result < 0 ]) ifTrue: [ (FileException for: 'a pipe' code: result) signal ] ifFalse: [ result ]
]
