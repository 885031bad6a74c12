"
Runs another program. No shell sees the command or its arguments, unless it is given with shellCommand:.

	OSSUnixSubprocess new command: 'ls'; arguments: #('-l'); redirectStdout; runAndWaitOnExitDo: [ :process :output | output lines size ]

streams has what the child gets as its input, output and error: an OSSPipe, an open file, a reference, or nil for ours.
Until the child starts, #default stands for a pipe that one of pipeMakers is to make.
"
Class {
	#name : 'OSSUnixSubprocess',
	#superclass : 'Object',
	#instVars : [
		'command',
		'arguments',
		'envVariables',
		'workingDirectory',
		'streams',
		'pipeMakers',
		'group',
		'child',
		'isWaiting'
	],
	#classVars : [
		'ShutdownList',
		'ShutdownLock'
	],
	#category : 'System-Subprocesses',
	#package : 'System-Subprocesses'
}

{ #category : 'class initialization' }
OSSUnixSubprocess class >> initialize [
	ShutdownList := #(  ).
	ShutdownLock := Mutex new
]

{ #category : 'system startup' }
OSSUnixSubprocess class >> terminateOnShutdown: aSubprocess [
	ShutdownLock critical: [
		ShutdownList := (ShutdownList reject: [ :each | each isComplete ]) copyWith: aSubprocess.
		SessionManager default registerSystemClassNamed: self name ]
]

{ #category : 'system startup' }
OSSUnixSubprocess class >> startUp: isNewRun [
	isNewRun ifTrue: [ ShutdownList := #(  ) ]
]

{ #category : 'system startup' }
OSSUnixSubprocess class >> shutDown: isEnding [
	isEnding ifTrue: [ ShutdownList do: [ :each | each isRunning ifTrue: [ each sigterm ] ] ]
]

{ #category : 'initialization' }
OSSUnixSubprocess >> initialize [
	arguments := #(  ).
	envVariables := Dictionary new.
	streams := Array new: 3.
	pipeMakers := { [ OSSPipe newBlocking ]. [ OSSPipe newNonBlocking ] }.
	group := PipeGroup new.
	isWaiting := true
]

{ #category : 'settings' }
OSSUnixSubprocess >> command [
	^ command
]

{ #category : 'settings' }
OSSUnixSubprocess >> command: nameOrPath [
	"A name without a slash is looked for in PATH."
	command := self textOf: nameOrPath
]

{ #category : 'settings' }
OSSUnixSubprocess >> arguments [
	^ arguments
]

{ #category : 'settings' }
OSSUnixSubprocess >> arguments: aCollection [
	arguments := aCollection asArray collect: [ :each | self textOf: each ]
]

{ #category : 'settings' }
OSSUnixSubprocess >> shellCommand: aString [
	self shell: (OSEnvironment current at: 'SHELL' ifAbsent: [ '/bin/sh' ]) command: aString
]

{ #category : 'settings' }
OSSUnixSubprocess >> shell: shell command: aString [
	self command: shell; arguments: { '-c'. aString }
]

{ #category : 'settings' }
OSSUnixSubprocess >> workingDirectory [
	^ workingDirectory
]

{ #category : 'settings' }
OSSUnixSubprocess >> workingDirectory: directory [
	workingDirectory := self textOf: directory
]

{ #category : 'settings' }
OSSUnixSubprocess >> envVariables [
	^ envVariables
]

{ #category : 'settings' }
OSSUnixSubprocess >> environmentAt: name put: aString [
	"Once a variable is set, the child inherits none, unless I am sent addAllEnvVariablesFromParentWithoutOverride."
	(name isEmpty or: [ name includes: $= ]) ifTrue: [ ^ self error: 'An environment variable needs a name without =' ].
	envVariables at: name asString put: (self textOf: aString)
]

{ #category : 'settings' }
OSSUnixSubprocess >> defaultEnvVariablesDictionary [
	^ OSEnvironment current asDictionary
]

{ #category : 'settings' }
OSSUnixSubprocess >> addAllEnvVariablesFromParentWithoutOverride [
	self defaultEnvVariablesDictionary keysAndValuesDo: [ :name :value | envVariables at: name ifAbsentPut: [ value ] ]
]

{ #category : 'settings' }
OSSUnixSubprocess >> terminateOnShutdown [
	self class terminateOnShutdown: self
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> redirectStdin [
	self redirectStdinTo: #default
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> redirectStdout [
	self redirectStdoutTo: #default
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> redirectStderr [
	self redirectStderrTo: #default
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> redirectStdinTo: source [
	streams at: 1 put: source
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> redirectStdoutTo: sink [
	streams at: 2 put: sink
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> redirectStderrTo: sink [
	streams at: 3 put: sink
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> createMissingStandardStreams: aBoolean [
	aBoolean ifTrue: [ streams replaceAll: nil with: #default ]
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> defaultReadStreamCreationBlock: aBlock [
	pipeMakers at: 1 put: aBlock
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> defaultWriteStreamCreationBlock: aBlock [
	pipeMakers at: 2 put: aBlock
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> createADefaultReadStream [
	^ pipeMakers first value
]

{ #category : 'redirecting' }
OSSUnixSubprocess >> createADefaultWriteStream [
	^ pipeMakers last value
]

{ #category : 'streams' }
OSSUnixSubprocess >> stdinStream [
	^ self streamAt: 1
]

{ #category : 'streams' }
OSSUnixSubprocess >> stdoutStream [
	^ self streamAt: 2
]

{ #category : 'streams' }
OSSUnixSubprocess >> stderrStream [
	^ self streamAt: 3
]

{ #category : 'streams' }
OSSUnixSubprocess >> closeAndCleanStreams [
	streams do: [ :each | each isStream ifTrue: [ each close ] ]
]

{ #category : 'running' }
OSSUnixSubprocess >> run [
	| opened |
	child ifNotNil: [ ^ self error: 'This command has been run already' ].
	command ifNil: [ ^ self error: 'There is no command to run' ].
	opened := Dictionary new.
	[ self startWith: ((1 to: 3) collect: [ :index | self channelAt: index opening: opened ]) ]
		ensure: [ opened do: [ :each | each close ] ].
	self keepOurEnds
]

{ #category : 'running' }
OSSUnixSubprocess >> runAndWait [
	self run; waitForExit
]

{ #category : 'running' }
OSSUnixSubprocess >> runAndWaitOnExitDo: aBlock [
	"aBlock may take me, and what the child wrote to its output and to its error. Answers the value of aBlock."
	^ self finish: [ self runAndWait ] thenDo: aBlock
]

{ #category : 'running' }
OSSUnixSubprocess >> runAndWaitPollingEvery: aDelay retrievingStreams: aBoolean onExitDo: aBlock [
	"Every wait retrieves the streams, and ends as soon as the child does."
	^ self runAndWaitOnExitDo: aBlock
]

{ #category : 'running' }
OSSUnixSubprocess >> runAndWaitPollingEvery: aDelay doing: pollBlock onExitDo: exitBlock [
	"Both blocks may take me, and the streams of the child's output and error. Those are left open."
	self run; waitForExitPollingEvery: aDelay doing: pollBlock.
	^ exitBlock cull: self cull: self stdoutStream cull: self stderrStream
]

{ #category : 'waiting' }
OSSUnixSubprocess >> waitForExit [
	self waitUpTo: Float infinity.
	^ self exitStatus
]

{ #category : 'waiting' }
OSSUnixSubprocess >> waitForExitWithTimeout: aDuration [
	(self waitUpTo: aDuration asMilliSeconds) ifFalse: [
		^ OSSTimeout signal: command , ' has not ended after ' , aDuration asMilliSeconds printString , ' ms' ].
	^ self exitStatus
]

{ #category : 'waiting' }
OSSUnixSubprocess >> waitForExitPolling [
	^ self waitForExit
]

{ #category : 'waiting' }
OSSUnixSubprocess >> waitForExitPollingEvery: aDelay [
	^ self waitForExit
]

{ #category : 'waiting' }
OSSUnixSubprocess >> waitForExitPollingEvery: aDelay retrievingStreams: aBoolean [
	^ self waitForExit
]

{ #category : 'waiting' }
OSSUnixSubprocess >> waitForExitPollingEvery: aDelay doing: aBlock [
	"aBlock runs once more after the child has ended, so that it sees all of the output."
	| isOver |
	[
	isOver := self waitUpTo: aDelay delayDuration.
	aBlock cull: self cull: self stdoutStream cull: self stderrStream.
	isOver ] whileFalse.
	^ self exitStatus
]

{ #category : 'waiting' }
OSSUnixSubprocess >> stopWaiting [
	"Ends the wait of another process, and leaves the child running."
	isWaiting := false
]

{ #category : 'status' }
OSSUnixSubprocess >> pid [
	^ child ifNotNil: [ child pid ]
]

{ #category : 'status' }
OSSUnixSubprocess >> exitStatus [
	"The number that the system's wait gave, or nil so far. exitStatusInterpreter has the exit code."
	^ child ifNotNil: [ child status ]
]

{ #category : 'status' }
OSSUnixSubprocess >> queryExitStatus [
	^ self exitStatus
]

{ #category : 'status' }
OSSUnixSubprocess >> exitStatusInterpreter [
	^ OSSUnixProcessExitStatus for: self exitStatus
]

{ #category : 'status' }
OSSUnixSubprocess >> isRunning [
	^ child notNil and: [ child status isNil ]
]

{ #category : 'status' }
OSSUnixSubprocess >> isComplete [
	^ self exitStatus notNil
]

{ #category : 'status' }
OSSUnixSubprocess >> isSuccess [
	^ self exitStatus = 0
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigabrt [
	self child signal: #ABRT
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigalrm [
	self child signal: #ALRM
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigchld [
	self child signal: #CHLD
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigcont [
	self child signal: #CONT
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sighup [
	self child signal: #HUP
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigint [
	self child signal: #INT
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigkill [
	self child signal: #KILL
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigpipe [
	self child signal: #PIPE
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigquit [
	self child signal: #QUIT
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigstop [
	self child signal: #STOP
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigterm [
	self child signal: #TERM
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigusr1 [
	self child signal: #USR1
]

{ #category : 'signalling' }
OSSUnixSubprocess >> sigusr2 [
	self child signal: #USR2
]

{ #category : 'signalling' }
OSSUnixSubprocess >> terminate [
	self sigterm
]

{ #category : 'printing' }
OSSUnixSubprocess >> printOn: aStream [
	super printOn: aStream.
	command ifNotNil: [ aStream nextPut: $(; nextPutAll: (' ' join: { command } , arguments); nextPut: $) ]
]

{ #category : 'private' }
OSSUnixSubprocess >> child [
	^ child ifNil: [ self error: 'The command has not been run' ]
]

{ #category : 'private' }
OSSUnixSubprocess >> textOf: stringOrReference [
	(stringOrReference isKindOf: AbstractFileReference) ifTrue: [ ^ stringOrReference fullName ].
	(stringOrReference isString and: [ (stringOrReference includes: Character null) not ]) ifFalse: [
		^ self error: 'A command takes Strings without null characters, not ' , stringOrReference printString ].
	^ stringOrReference asString
]

{ #category : 'private' }
OSSUnixSubprocess >> streamAt: index [
	(streams at: index) == #default ifTrue: [
		streams at: index put: (index = 1 ifTrue: [ self createADefaultReadStream ] ifFalse: [ self createADefaultWriteStream ]) ].
	^ streams at: index
]

{ #category : 'private' }
OSSUnixSubprocess >> channelAt: index opening: opened [
	"opened gets the streams that are only for the child."
	| stream |
	stream := (self streamAt: index) ifNil: [ ^ nil ].
	(stream isKindOf: OSSPipe) ifTrue: [ ^ (index = 1 ifTrue: [ stream reader ] ifFalse: [ stream writer ]) handle ].
	(stream isKindOf: AbstractFileReference) ifTrue: [
		stream := opened at: stream -> (index = 1) ifAbsentPut: [
			stream fileSystem open: stream fullName mode: (index = 1 ifTrue: [ #read ] ifFalse: [ #truncate ]) ] ].
	[ (stream respondsTo: #wrappedStream) and: [ stream wrappedStream ~~ stream ] ] whileTrue: [ stream := stream wrappedStream ].
	^ ((stream isKindOf: AbstractBinaryFileStream) ifTrue: [ stream handle ]) ifNil: [
		self error: 'A child can only be given a pipe, or a file on the disk' ]
]

{ #category : 'private' }
OSSUnixSubprocess >> startWith: channels [
	(workingDirectory isNil or: [ workingDirectory asFileReference isDirectory ]) ifFalse: [
		^ DirectoryDoesNotExist signalWith: workingDirectory ].
	"The child should find what has been written so far, and its output should come after ours."
	Stdio flushAll.
	child := ChildProcess
		start: self executable
		arguments: { command } , arguments
		environment: (envVariables ifEmpty: [ self defaultEnvVariablesDictionary ])
		directory: workingDirectory
		channels: channels
]

{ #category : 'private' }
OSSUnixSubprocess >> executable [
	| directories |
	(command includes: $/) ifTrue: [ ^ command ].
	directories := envVariables at: 'PATH' ifAbsent: [ OSEnvironment current at: 'PATH' ifAbsent: [ '/usr/bin:/bin' ] ].
	(directories splitOn: $:) do: [ :each |
		| file |
		file := each asFileReference resolve: command.
		(file isExecutable and: [ file isFile ]) ifTrue: [ ^ file fullName ] ].
	^ FileDoesNotExistException new fileName: command; signal: command , ': No such file or directory in PATH'
]

{ #category : 'private' }
OSSUnixSubprocess >> keepOurEnds [
	"A pipe ends only when we too have closed the child's end."
	streams withIndexDo: [ :pipe :index |
		(pipe isKindOf: OSSPipe) ifTrue: [
			index = 1
				ifTrue: [ pipe closeReader. pipe writer group: group ]
				ifFalse: [ pipe closeWriter. group add: pipe reader ] ] ]
]

{ #category : 'private' }
OSSUnixSubprocess >> waitUpTo: milliseconds [
	^ self child watchDuring: [ :handles |
		group await: handles until: [ self isComplete or: [ isWaiting not ] ] forMilliseconds: milliseconds ]
]

{ #category : 'private' }
OSSUnixSubprocess >> finish: runBlock thenDo: exitBlock [
	| outputs |
	outputs := [ runBlock value. streams allButFirst collect: [ :each | self restOf: each ] ] ensure: [ self closeAndCleanStreams ].
	^ exitBlock cull: self cull: outputs first cull: outputs last
]

{ #category : 'private' }
OSSUnixSubprocess >> restOf: stream [
	((stream isKindOf: OSSPipe) and: [ stream reader closed not ]) ifFalse: [ ^ nil ].
	^ isWaiting ifTrue: [ stream upToEndOfFile ] ifFalse: [ stream upToEnd ]
]
