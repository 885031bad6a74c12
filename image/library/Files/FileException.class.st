"
The operating system refused an operation on a file.
"
Class {
	#name : 'FileException',
	#superclass : 'Error',
	#instVars : [
		'fileName'
	],
	#category : 'Files',
	#package : 'Files'
}

{ #category : 'instance creation' }
FileException class >> for: fileName code: code [
	"The exception that suits code, a negated error number."
	^ self for: fileName code: code classes: #(  )
]

{ #category : 'instance creation' }
FileException class >> for: fileName code: code classes: pairs [
	"pairs has a kind of error, then the class for it, and so on."
	| kind class |
	kind := self kindOf: code.
	kind == #closed ifTrue: [
		^ self new fileName: fileName; messageText: 'The stream on ' , fileName , ' is closed'; yourself ].
	class := self.
	{ #badName. IllegalFileName. #readOnly. ReadOnlyFileException } , pairs
		pairsDo: [ :known :each | known == kind ifTrue: [ class := each ] ].
	^ class new fileName: fileName; messageText: fileName , ': ' , (self textOf: code); yourself
]

{ #category : 'instance creation' }
FileException class >> signalWith: aReference [
	^ self new fileName: aReference asFileReference fullName; signal: aReference asFileReference fullName
]

{ #category : 'instance creation' }
FileException class >> forOpening: fileName code: code [
	^ self for: fileName code: code classes: { #notFound. FileDoesNotExistException. #exists. FileExists }
]

{ #category : 'instance creation' }
FileException class >> fileName: aString [
	^ self new fileName: aString; yourself
]

{ #category : 'instance creation' }
FileException class >> signalOnFile: aFile [
	^ self signalWith: aFile name
]

{ #category : 'error numbers' }
FileException class >> kindOf: code [
	"#notFound, #exists, #notDirectory, #notEmpty, #otherDevice, #badName, #readOnly, #tooManyOpen, #closed or #other."
	<primitive: 'fileErrorKind'>
	^ #other
]

{ #category : 'error numbers' }
FileException class >> textOf: code [
	<primitive: 'fileErrorText'>
	^ 'error ' , code negated printString
]

{ #category : 'accessing' }
FileException >> fileName [
	^ fileName
]

{ #category : 'accessing' }
FileException >> fileName: aString [
	fileName := aString
]

{ #category : 'accessing' }
FileException >> reference [
	^ fileName asFileReference
]
