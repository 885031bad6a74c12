"
A load asks for another version of a project than the image has. A handler says which to use, and the load goes on.
"
Class {
	#name : 'MetacelloResolveProjectUpgrade',
	#superclass : 'Notification',
	#instVars : [
		'existing',
		'incoming'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'initialization' }
MetacelloResolveProjectUpgrade >> setExisting: aRegistration incoming: another [
	existing := aRegistration.
	incoming := another
]

{ #category : 'accessing' }
MetacelloResolveProjectUpgrade >> existingProjectRegistration [
	^ existing
]

{ #category : 'accessing' }
MetacelloResolveProjectUpgrade >> newProjectRegistration [
	^ incoming
]

{ #category : 'accessing' }
MetacelloResolveProjectUpgrade >> messageText [
	^ 'The image has ' , existing printString , ', and ' , incoming repositoryDescription , ' is asked for'
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> allow [
	^ self resume: true
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> allowEvenIfLocked [
	existing locked: false.
	^ self allow
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> useIncoming [
	^ self allow
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> useNew [
	^ self allow
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> disallow [
	^ self resume: false
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> useLoaded [
	^ self disallow
]

{ #category : 'deciding' }
MetacelloResolveProjectUpgrade >> useExisting [
	^ self disallow
]
