"
Where programs written for OSSubprocess get their pipes.
"
Class {
	#name : 'OSSUnixSystemAccessor',
	#superclass : 'Object',
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'pipes' }
OSSUnixSystemAccessor >> makeBlockingPipe [
	^ OSSPipe newBlocking
]

{ #category : 'pipes' }
OSSUnixSystemAccessor >> makeNonBlockingPipe [
	^ OSSPipe newNonBlocking
]

{ #category : 'commands' }
OSSUnixSystemAccessor >> system: aString [
	^ OSPlatform current runCommand: aString
]

{ #category : 'commands' }
OSSUnixSystemAccessor >> getcwd [
	^ FileSystem workingDirectory fullName
]
