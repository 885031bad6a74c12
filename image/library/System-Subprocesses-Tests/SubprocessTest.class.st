"
Running other programs.
"
Class {
	#name : 'SubprocessTest',
	#superclass : 'TestCase',
	#category : 'System-Subprocesses-Tests',
	#package : 'System-Subprocesses-Tests'
}

{ #category : 'tests' }
SubprocessTest >> testNoShellSeesTheArguments [
	| process |
	process := OSSUnixSubprocess new command: 'printf'; arguments: #( '[%s]' '$HOME; é' '' '*' ); yourself.
	self assert: (self outputOf: process) equals: '[$HOME; é][][*]'
]

{ #category : 'tests' }
SubprocessTest >> testTheEnvironmentIsInheritedUntilItIsSet [
	| line |
	line := 'printf %s "$WEFT_OURS,$WEFT_ITS"'.
	Smalltalk os environment setEnv: 'WEFT_OURS' value: 'a' during: [
		self assert: (LibC resultOfCommand: line) equals: 'a,'.
		self assert: (self outputOf: ((self shell: line) environmentAt: 'WEFT_ITS' put: 'b')) equals: ',b'.
		self assert: (self outputOf: ((self shell: line) environmentAt: 'WEFT_ITS' put: 'b'; addAllEnvVariablesFromParentWithoutOverride)) equals: 'a,b' ]
]

{ #category : 'tests' }
SubprocessTest >> testTheDirectory [
	self assert: (self outputOf: ((self shell: 'pwd') workingDirectory: '/dev')) lines equals: #( '/dev' ).
	self should: [ (self shell: 'pwd') workingDirectory: '/dev/none'; run ] raise: DirectoryDoesNotExist
]

{ #category : 'tests' }
SubprocessTest >> testAllThreePipesAtOnce [
	"Far more than the pipes hold, and with characters across the ends of blocks."
	| text process |
	text := 'é€' repeat: 100000.
	process := (self shell: 'head -c 300000 /dev/zero >&2; cat') createMissingStandardStreams: true; run.
	process stdinStream nextPutAll: text; close.
	self assert: process stdoutStream upToEndOfFile = text.
	self assert: { process waitForExit. process stderrStream binary upToEndOfFile size } equals: #( 0 300000 ).
	process closeAndCleanStreams
]

{ #category : 'tests' }
SubprocessTest >> testAConversation [
	| process |
	process := (self shell: 'while read a; do echo "$a!"; done') redirectStdin; redirectStdout; run.
	self assert: { process stdoutStream upToEnd. process stdoutStream atEnd } equals: #( '' false ).
	#( 'one' 'two' ) do: [ :each |
		process stdinStream << each; lf.
		self assert: process stdoutStream nextLine equals: each , '!' ].
	process stdinStream close.
	self assert: { process stdoutStream nextLine. process stdoutStream atEnd. process waitForExit } equals: #( nil true 0 ).
	process closeAndCleanStreams
]

{ #category : 'tests' }
SubprocessTest >> testAPipeline [
	| pipe |
	pipe := OSSPipe newBlocking.
	(self shell: 'echo b; echo a') redirectStdoutTo: pipe; run.
	self assert: (self outputOf: ((self shell: 'sort') redirectStdinTo: pipe)) lines equals: #( 'a' 'b' )
]

{ #category : 'tests' }
SubprocessTest >> testFiles [
	| file |
	file := FileReference newTempFilePrefix: 'weft-test-' suffix: ''.
	[
	(self shell: 'echo a; echo b >&2') redirectStdoutTo: file; redirectStderrTo: file; runAndWait.
	file readStreamDo: [ :in |
		in nextLine.
		self assert: (self outputOf: ((self shell: 'cat') redirectStdinTo: in)) lines equals: #( 'b' ) ] ] ensure: [ file ensureDelete ].
	self should: [ (self shell: 'true') redirectStdoutTo: FileSystem memory / 'a'; run ] raise: Error
]

{ #category : 'tests' }
SubprocessTest >> testTheStatus [
	| process |
	process := (self shell: 'exit 3') runAndWait.
	self assert: { process isSuccess. process isComplete. process exitStatusInterpreter exitStatus } equals: #( false true 3 ).
	self assert: { LibC runCommand: 'true'. Smalltalk os runCommand: 'exit 1' } equals: #( 0 256 )
]

{ #category : 'tests' }
SubprocessTest >> testTimingOutAndKilling [
	| process |
	process := OSSUnixSubprocess new command: 'sleep'; arguments: #( '600' ); run.
	self should: [ process waitForExitWithTimeout: 10 milliSeconds ] raise: OSSTimeout.
	self assert: process isRunning.
	process sigkill; waitForExit; sigkill.
	self assert: process exitStatusInterpreter terminationSignal equals: 9
]

{ #category : 'tests' }
SubprocessTest >> testPollingSeesAllOutput [
	| seen |
	seen := ''.
	(self shell: 'echo a; sleep 0.05; echo b') redirectStdout;
		runAndWaitPollingEvery: (Delay forMilliseconds: 10)
		doing: [ :process :out | seen := seen , out upToEnd ]
		onExitDo: [ :process | process closeAndCleanStreams ].
	self assert: seen lines equals: #( 'a' 'b' )
]

{ #category : 'tests' }
SubprocessTest >> testWritingToAChildThatHasEnded [
	| process |
	process := (self shell: 'true') redirectStdin; runAndWait.
	self should: [ process stdinStream nextPutAll: 'late' ] raise: FileException.
	process closeAndCleanStreams
]

{ #category : 'tests' }
SubprocessTest >> testWhatCannotBeRun [
	self should: [ OSSUnixSubprocess new command: 'no such command'; run ] raise: FileDoesNotExistException.
	self should: [ OSSUnixSubprocess new command: '/dev/null'; run ] raise: FileException.
	self should: [ OSSUnixSubprocess new arguments: #( 3 ) ] raise: Error.
	self should: [ (self shell: 'true') runAndWait; run ] raise: Error
]

{ #category : 'tests' }
SubprocessTest >> testBytesThatAreNoText [
	self assert: (LibC resultOfCommand: 'printf ''a\377b\342''') asArray equals: { $a. Character value: 16rFFFD. $b. Character value: 16rFFFD }
]

{ #category : 'private' }
SubprocessTest >> shell: aString [
	^ OSSUnixSubprocess new shell: '/bin/sh' command: aString; yourself
]

{ #category : 'private' }
SubprocessTest >> outputOf: aSubprocess [
	^ aSubprocess redirectStdout; runAndWaitOnExitDo: [ :process :output | output ]
]
