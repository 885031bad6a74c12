"
The version asked for is a higher release. Unless a handler objects, it is loaded.
"
Class {
	#name : 'MetacelloAllowProjectUpgrade',
	#superclass : 'MetacelloResolveProjectUpgrade',
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'handling' }
MetacelloAllowProjectUpgrade >> defaultAction [
	^ true
]
