"
How far a long task has come. It is only remembered; a Job also announces it.
"
Class {
	#name : 'ProgressBar',
	#superclass : 'Object',
	#instVars : [
		'current',
		'label'
	],
	#category : 'System-Prompts',
	#package : 'System-Prompts'
}

{ #category : 'accessing' }
ProgressBar >> current [
	^ current ifNil: [ 0 ]
]

{ #category : 'accessing' }
ProgressBar >> current: aNumber [
	current := aNumber
]

{ #category : 'accessing' }
ProgressBar >> value: aNumber [
	self current: aNumber
]

{ #category : 'accessing' }
ProgressBar >> increment [
	self current: self current + 1
]

{ #category : 'accessing' }
ProgressBar >> label [
	^ label
]

{ #category : 'accessing' }
ProgressBar >> label: aString [
	label := aString
]
