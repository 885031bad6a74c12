"
Pharo's way to the user. What it says goes to the Transcript, and what it asks, to the callers that supply answers.
"
Class {
	#name : 'UIManager',
	#superclass : 'Object',
	#category : 'System-Prompts',
	#package : 'System-Prompts'
}

{ #category : 'instance creation' }
UIManager class >> default [
	^ self new
]

{ #category : 'asking' }
UIManager >> request: question [
	^ self request: question initialAnswer: nil
]

{ #category : 'asking' }
UIManager >> request: question initialAnswer: default [
	^ (ProvideAnswerNotification signal: question) ifNil: [ default ]
]

{ #category : 'asking' }
UIManager >> informUser: aString during: aBlock [
	^ aBlock value
]

{ #category : 'progress' }
UIManager >> displayProgress: title from: low to: high during: aBlock [
	^ title displayProgressFrom: low to: high during: aBlock
]

{ #category : 'progress' }
UIManager >> informUserDuring: aBlock [
	^ aBlock asJob run
]
