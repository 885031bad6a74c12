"
The operating system's process in which this program runs.
"
Class {
	#name : 'OSSVMProcess',
	#superclass : 'Object',
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'instance creation' }
OSSVMProcess class >> vmProcess [
	^ self new
]

{ #category : 'accessing' }
OSSVMProcess >> pid [
	^ OSPlatform current processId
]

{ #category : 'accessing' }
OSSVMProcess >> systemAccessor [
	^ OSSUnixSystemAccessor new
]
