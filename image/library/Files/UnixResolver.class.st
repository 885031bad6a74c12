"
The user's places, with the names that the desktop has given them in user-dirs.dirs.
"
Class {
	#name : 'UnixResolver',
	#superclass : 'PlatformResolver',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'origins' }
UnixResolver >> documents [
	^ (self xdgUserDir: 'DOCUMENTS') ifNil: [ super documents ]
]

{ #category : 'origins' }
UnixResolver >> downloads [
	^ (self xdgUserDir: 'DOWNLOAD') ifNil: [ super downloads ]
]

{ #category : 'origins' }
UnixResolver >> desktop [
	^ (self xdgUserDir: 'DESKTOP') ifNil: [ super desktop ]
]

{ #category : 'resolving' }
UnixResolver >> xdgUserDir: name [
	| file prefix |
	file := self preferences / 'user-dirs.dirs'.
	file isReadable ifFalse: [ ^ nil ].
	prefix := 'XDG_' , name , '_DIR='.
	^ file contents lines
		detect: [ :line | line beginsWith: prefix ]
		ifFound: [ :line | self xdgParseUserDirLine: (line withoutPrefix: prefix) readStream ]
		ifNone: [ nil ]
]

{ #category : 'resolving' }
UnixResolver >> xdgParseUserDirLine: aStream [
	"The value is in double quotes, and is either absolute or starts with $HOME."
	| value |
	value := (aStream upTo: $"; upToEnd) copyUpToLast: $".
	(value beginsWith: '$HOME') ifTrue: [ ^ self home resolve: '.' , (value withoutPrefix: '$HOME') ].
	^ (value beginsWith: '/') ifTrue: [ value asFileReference ]
]
