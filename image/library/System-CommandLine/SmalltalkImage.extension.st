Extension { #name : 'SmalltalkImage' }

{ #category : '*System-CommandLine' }
SmalltalkImage >> commandLine [
	^ CommandLineArguments new
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> argumentAt: index [
	^ self arguments at: index ifAbsent: [ nil ]
]
