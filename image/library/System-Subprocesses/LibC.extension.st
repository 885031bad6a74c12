Extension { #name : 'LibC' }

{ #category : '*System-Subprocesses' }
LibC class >> runCommand: aString [
	^ OSPlatform current runCommand: aString
]

{ #category : '*System-Subprocesses' }
LibC class >> resultOfCommand: aString [
	^ OSPlatform current resultOfCommand: aString
]

{ #category : '*System-Subprocesses' }
LibC class >> system: aString [
	^ self runCommand: aString
]

{ #category : '*System-Subprocesses' }
LibC >> runCommand: aString [
	^ self class runCommand: aString
]

{ #category : '*System-Subprocesses' }
LibC >> resultOfCommand: aString [
	^ self class resultOfCommand: aString
]

{ #category : '*System-Subprocesses' }
LibC >> system: aString [
	^ self class system: aString
]
