"
The handle of an open file, which the VM finds in my first variable. It closes the file when its stream has been collected.
"
Class {
	#name : 'ChannelHandle',
	#superclass : 'Object',
	#instVars : [
		'number'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
ChannelHandle class >> number: anInteger [
	^ self basicNew setNumber: anInteger
]

{ #category : 'initialization' }
ChannelHandle >> setNumber: anInteger [
	number := anInteger
]

{ #category : 'finalization' }
ChannelHandle >> finalize [
	(Channel close: self) ifNotNil: [ :code | (FileException for: 'a file that was left open' code: code) signal ]
]
