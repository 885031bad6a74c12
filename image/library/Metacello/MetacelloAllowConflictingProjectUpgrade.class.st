"
The two versions cannot be compared, so a handler must choose.
"
Class {
	#name : 'MetacelloAllowConflictingProjectUpgrade',
	#superclass : 'MetacelloResolveProjectUpgrade',
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'handling' }
MetacelloAllowConflictingProjectUpgrade >> defaultAction [
	^ MetacelloConflictingProjectError signal: self messageText , '. Choose with #onConflictUseIncoming or #onConflictUseLoaded'
]
