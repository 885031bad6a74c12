"
Standard output, under the name by which programs in SOM syntax know it.
"
Class {
	#name : 'ScriptConsole',
	#superclass : 'Object',
	#category : 'System-Stdio',
	#package : 'System-Stdio'
}

{ #category : 'writing' }
ScriptConsole class >> print: anObject [
	Stdio stdout show: anObject
]

{ #category : 'writing' }
ScriptConsole class >> println: anObject [
	Stdio stdout showCr: anObject
]

{ #category : 'writing' }
ScriptConsole class >> println [
	Stdio stdout lf
]
