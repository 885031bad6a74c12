"
The places that the operating system gives each user.
"
Class {
	#name : 'PlatformResolver',
	#superclass : 'FileSystemResolver',
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
PlatformResolver class >> forCurrentPlatform [
	^ UnixResolver new
]

{ #category : 'origins' }
PlatformResolver >> home [
	<origin>
	^ self directoryFromEnvVariableNamed: 'HOME'
]

{ #category : 'origins' }
PlatformResolver >> temp [
	<origin>
	^ self directoryFromEnvVariableNamed: 'TMPDIR' or: [ FileSystem / 'tmp' ]
]

{ #category : 'origins' }
PlatformResolver >> cache [
	<origin>
	^ self directoryFromEnvVariableNamed: 'XDG_CACHE_HOME' or: [ self home / '.cache' ]
]

{ #category : 'origins' }
PlatformResolver >> preferences [
	<origin>
	^ self directoryFromEnvVariableNamed: 'XDG_CONFIG_HOME' or: [ self home / '.config' ]
]

{ #category : 'origins' }
PlatformResolver >> userData [
	<origin>
	^ self directoryFromEnvVariableNamed: 'XDG_DATA_HOME' or: [ self home / '.local/share' ]
]

{ #category : 'origins' }
PlatformResolver >> documents [
	<origin>
	^ self home / 'Documents'
]

{ #category : 'origins' }
PlatformResolver >> downloads [
	<origin>
	^ self home / 'Downloads'
]

{ #category : 'origins' }
PlatformResolver >> desktop [
	<origin>
	^ self home / 'Desktop'
]

{ #category : 'resolving' }
PlatformResolver >> directoryFromEnvVariableNamed: name [
	^ self directoryFromEnvVariableNamed: name or: [ self error: 'The environment variable ' , name , ' is not set' ]
]

{ #category : 'resolving' }
PlatformResolver >> directoryFromEnvVariableNamed: name or: aBlock [
	^ (OSEnvironment current at: name ifAbsent: [ '' ]) ifEmpty: aBlock ifNotEmpty: [ :value | self resolveString: value ]
]
