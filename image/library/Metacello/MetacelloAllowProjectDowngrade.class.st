"
The version asked for is a lower release. Unless a handler objects, the loaded one stays.
"
Class {
	#name : 'MetacelloAllowProjectDowngrade',
	#superclass : 'MetacelloResolveProjectUpgrade',
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'handling' }
MetacelloAllowProjectDowngrade >> defaultAction [
	^ false
]
