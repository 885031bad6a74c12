"
Stands in the place of a method, notes each send, and runs the method.
"
Class {
	#name : 'SampleMethodWrapper',
	#superclass : 'Object',
	#instVars : [
		'original',
		'calls'
	],
	#category : 'Kernel-Classes-Tests',
	#package : 'Kernel-Classes-Tests'
}

{ #category : 'instance creation' }
SampleMethodWrapper class >> around: aMethod [
	^ self new setOriginal: aMethod
]

{ #category : 'initialization' }
SampleMethodWrapper >> setOriginal: aMethod [
	original := aMethod.
	calls := OrderedCollection new
]

{ #category : 'accessing' }
SampleMethodWrapper >> calls [
	^ calls asArray
]

{ #category : 'running' }
SampleMethodWrapper >> run: selector with: arguments in: receiver [
	calls add: selector -> arguments.
	^ receiver withArgs: arguments executeMethod: original
]
