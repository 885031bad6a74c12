"
Who may read, write and execute a file. It also stands for the Integer of those nine bits, in comparisons and whatever else an Integer understands.
"
Class {
	#name : 'FileSystemPermission',
	#superclass : 'Magnitude',
	#instVars : [
		'posixPermission'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileSystemPermission class >> posixPermissions: anInteger [
	^ self basicNew setBits: anInteger
]

{ #category : 'instance creation' }
FileSystemPermission class >> default [
	^ self posixPermissions: 8r777
]

{ #category : 'initialization' }
FileSystemPermission >> setBits: anInteger [
	posixPermission := anInteger
]

{ #category : 'accessing' }
FileSystemPermission >> posixPermission [
	^ posixPermission
]

{ #category : 'testing' }
FileSystemPermission >> ownerRead [
	^ posixPermission anyMask: 8r400
]

{ #category : 'testing' }
FileSystemPermission >> ownerWrite [
	^ posixPermission anyMask: 8r200
]

{ #category : 'testing' }
FileSystemPermission >> ownerExecute [
	^ posixPermission anyMask: 8r100
]

{ #category : 'testing' }
FileSystemPermission >> groupRead [
	^ posixPermission anyMask: 8r40
]

{ #category : 'testing' }
FileSystemPermission >> groupWrite [
	^ posixPermission anyMask: 8r20
]

{ #category : 'testing' }
FileSystemPermission >> groupExecute [
	^ posixPermission anyMask: 8r10
]

{ #category : 'testing' }
FileSystemPermission >> otherRead [
	^ posixPermission anyMask: 4
]

{ #category : 'testing' }
FileSystemPermission >> otherWrite [
	^ posixPermission anyMask: 2
]

{ #category : 'testing' }
FileSystemPermission >> otherExecute [
	^ posixPermission anyMask: 1
]

{ #category : 'testing' }
FileSystemPermission >> isReadable [
	^ self ownerRead
]

{ #category : 'testing' }
FileSystemPermission >> isWritable [
	^ self ownerWrite
]

{ #category : 'testing' }
FileSystemPermission >> isNumber [
	"So that an Integer asks me whether we are equal."
	^ true
]

{ #category : 'comparing' }
FileSystemPermission >> = other [
	^ (other isInteger or: [ other class == self class ]) and: [ posixPermission = other asInteger ]
]

{ #category : 'comparing' }
FileSystemPermission >> hash [
	^ posixPermission hash
]

{ #category : 'comparing' }
FileSystemPermission >> < other [
	^ posixPermission < other asInteger
]

{ #category : 'converting' }
FileSystemPermission >> asInteger [
	^ posixPermission
]

{ #category : 'converting' }
FileSystemPermission >> doesNotUnderstand: aMessage [
	^ (posixPermission respondsTo: aMessage selector)
		ifTrue: [ aMessage sendTo: posixPermission ]
		ifFalse: [ super doesNotUnderstand: aMessage ]
]

{ #category : 'converting' }
FileSystemPermission >> adaptToInteger: anInteger andCompare: selector [
	^ anInteger perform: selector with: posixPermission
]

{ #category : 'converting' }
FileSystemPermission >> adaptToInteger: anInteger andSend: selector [
	^ anInteger perform: selector with: posixPermission
]

{ #category : 'printing' }
FileSystemPermission >> printOn: aStream [
	'rwxrwxrwx' withIndexDo: [ :letter :index |
		aStream nextPut: ((posixPermission bitAt: 10 - index) = 1 ifTrue: [ letter ] ifFalse: [ $- ]) ]
]
