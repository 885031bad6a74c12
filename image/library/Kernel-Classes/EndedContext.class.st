"
Stands for an activation that has returned, when a block that it made is asked for it. Only its code and its receiver are known.
"
Class {
	#name : 'EndedContext',
	#superclass : 'Context',
	#instVars : [
		'code',
		'receiver'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
EndedContext class >> of: compiledCode receiver: anObject [
	^ self basicNew setCode: compiledCode receiver: anObject
]

{ #category : 'initialization' }
EndedContext >> setCode: compiledCode receiver: anObject [
	code := compiledCode.
	receiver := anObject
]

{ #category : 'accessing' }
EndedContext >> compiledCode [
	^ code
]

{ #category : 'accessing' }
EndedContext >> receiver [
	^ receiver
]

{ #category : 'accessing' }
EndedContext >> outerContext [
	^ code isCompiledBlock ifTrue: [ self class of: code outerCode receiver: receiver ]
]
