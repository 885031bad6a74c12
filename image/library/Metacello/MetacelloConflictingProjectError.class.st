"
A load asks for another version of a project than the image has, and nothing has said which to use.
"
Class {
	#name : 'MetacelloConflictingProjectError',
	#superclass : 'MetacelloError',
	#category : 'Metacello',
	#package : 'Metacello'
}
