"
The project is locked. Unless a handler breaks the lock, it holds.
"
Class {
	#name : 'MetacelloAllowLockedProjectChange',
	#superclass : 'MetacelloResolveProjectUpgrade',
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'deciding' }
MetacelloAllowLockedProjectChange >> break [
	^ self allowEvenIfLocked
]

{ #category : 'deciding' }
MetacelloAllowLockedProjectChange >> honor [
	^ self disallow
]

{ #category : 'handling' }
MetacelloAllowLockedProjectChange >> defaultAction [
	^ false
]
