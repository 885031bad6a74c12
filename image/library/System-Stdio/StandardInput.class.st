"
Standard input, as UTF-8 text in which malformed bytes read as U+FFFD. wrappedStream has the bytes.
"
Class {
	#name : 'StandardInput',
	#superclass : 'ZnCharacterReadStream',
	#category : 'System-Stdio',
	#package : 'System-Stdio'
}

{ #category : 'instance creation' }
StandardInput class >> new [
	^ self on: (BinaryFileStream handle: 0 name: 'standard input') encoding: ZnCharacterEncoder utf8 beLenient
]
