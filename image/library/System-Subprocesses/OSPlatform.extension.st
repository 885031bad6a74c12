Extension { #name : 'OSPlatform' }

{ #category : '*System-Subprocesses' }
OSPlatform >> runCommand: aString [
	"Has sh run the command. Answers the status as C's system does: 0 for success, and otherwise 256 times the exit code, or the signal."
	^ OSSUnixSubprocess new shell: '/bin/sh' command: aString; run; waitForExit
]

{ #category : '*System-Subprocesses' }
OSPlatform >> resultOfCommand: aString [
	"Has sh run the command, and answers what it writes to standard output."
	^ OSSUnixSubprocess new shell: '/bin/sh' command: aString; redirectStdout; runAndWaitOnExitDo: [ :process :output | output ]
]
