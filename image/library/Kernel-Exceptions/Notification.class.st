"
Something that a handler may want to know of. With none, the program goes on.
"
Class {
	#name : 'Notification',
	#superclass : 'Exception',
	#package : 'Kernel-Exceptions'
}

{ #category : 'handling' }
Notification >> defaultAction [
	^ nil
]
