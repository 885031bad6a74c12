Extension { #name : 'SmalltalkImage' }

{ #category : '*System-CommandLine' }
SmalltalkImage >> commandLine [
	^ CommandLineArguments new
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> argumentAt: index [
	^ self arguments at: index ifAbsent: [ nil ]
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> argumentsInclude: aString [
	^ self arguments includes: aString
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> documentPath [
	^ self argumentAt: 1
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> options [
	"The runtime's own options are not shown to programs."
	^ #( )
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> optionAt: index [
	^ self options at: index ifAbsent: [ nil ]
]

{ #category : '*System-CommandLine' }
SmalltalkImage >> getSystemAttribute: index [
	"The executable (0), the image (1), the arguments (2 to 1000), the operating system (1001), the processor (1003)
	or the runtime (1004), as a string. Answer nil for anything else."
	(index between: 2 and: 1000) ifTrue: [ ^ self argumentAt: index - 1 ].
	index = 0 ifTrue: [ ^ self fullPath ].
	index = 1 ifTrue: [ ^ self imagePath ].
	index = 1001 ifTrue: [ ^ self operatingSystemName ].
	index = 1003 ifTrue: [ ^ self architectureName ].
	^ index = 1004 ifTrue: [ self version ]
]
