"
What BlockClosure>>asContext answers: a block that is yet to be given to a process, by Process class>>forContext:priority: or Process>>suspendedContext:.
"
Class {
	#name : 'UnstartedContext',
	#superclass : 'Object',
	#instVars : [ 'closure', 'sender' ],
	#category : 'Kernel-Processes',
	#package : 'Kernel-Processes'
}

{ #category : 'instance creation' }
UnstartedContext class >> for: aBlock [
	^ self new setClosure: aBlock
]

{ #category : 'accessing' }
UnstartedContext class >> blockOf: aContext [
	aContext class == self ifFalse: [ ^ self error: 'A process can be given only a context that #asContext made' ].
	^ aContext closure
]

{ #category : 'accessing' }
UnstartedContext >> closure [
	^ closure
]

{ #category : 'accessing' }
UnstartedContext >> receiver [
	^ closure receiver
]

{ #category : 'accessing' }
UnstartedContext >> sender [
	^ sender
]

{ #category : 'accessing' }
UnstartedContext >> privSender: aContext [
	sender := aContext
]

{ #category : 'private' }
UnstartedContext >> setClosure: aBlock [
	closure := aBlock
]
