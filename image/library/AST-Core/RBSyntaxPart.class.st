"
A token or construct as the VM's parser recorded it; vm/compiler/src/syntax.rs lists the kinds and their children. The kind of an error is its fault, and its value the compiler's message.
"
Class {
	#name : 'RBSyntaxPart',
	#superclass : 'Object',
	#instVars : [
		'source',
		'kind',
		'start',
		'stop',
		'children',
		'value'
	],
	#category : 'AST-Core',
	#package : 'AST-Core'
}

{ #category : 'reading' }
RBSyntaxPart class >> ofMethod: aString dialect: aSymbol [
	"The comments, and then the method."
	^ self decode: (self recordMethod: aString dialect: aSymbol) of: aString
]

{ #category : 'reading' }
RBSyntaxPart class >> ofScript: aString dialect: aSymbol [
	^ self decode: (self recordScript: aString dialect: aSymbol) of: aString
]

{ #category : 'reading' }
RBSyntaxPart class >> tokensOf: aString dialect: aSymbol [
	^ self decode: (self recordTokens: aString dialect: aSymbol) of: aString
]

{ #category : 'private' }
RBSyntaxPart class >> decode: record of: aString [
	| loose |
	loose := OrderedCollection new.
	1 to: record size by: 5 do: [ :index |
		| count children |
		count := record at: index + 3.
		children := Array new: count.
		count to: 1 by: -1 do: [ :each | children at: each put: loose removeLast ].
		loose addLast: (self new setSource: aString record: record at: index children: children) ].
	^ loose
]

{ #category : 'private' }
RBSyntaxPart class >> recordMethod: aString dialect: aSymbol [
	<primitive: 'syntaxOfMethod'>
	^ self refuse: aString
]

{ #category : 'private' }
RBSyntaxPart class >> recordScript: aString dialect: aSymbol [
	<primitive: 'syntaxOfScript'>
	^ self refuse: aString
]

{ #category : 'private' }
RBSyntaxPart class >> recordTokens: aString dialect: aSymbol [
	<primitive: 'syntaxTokens'>
	^ self refuse: aString
]

{ #category : 'private' }
RBSyntaxPart class >> refuse: text [
	^ text isString ifTrue: [ OutOfMemory signal ] ifFalse: [ self error: 'only text can be parsed' ]
]

{ #category : 'initialization' }
RBSyntaxPart >> setSource: aString record: record at: index children: parts [
	source := aString.
	kind := record at: index.
	start := record at: index + 1.
	stop := record at: index + 2.
	value := record at: index + 4.
	children := parts
]

{ #category : 'accessing' }
RBSyntaxPart >> kind [
	^ kind
]

{ #category : 'accessing' }
RBSyntaxPart >> start [
	^ start
]

{ #category : 'accessing' }
RBSyntaxPart >> stop [
	^ stop
]

{ #category : 'accessing' }
RBSyntaxPart >> children [
	^ children
]

{ #category : 'accessing' }
RBSyntaxPart >> text [
	^ source copyFrom: start to: stop
]

{ #category : 'accessing' }
RBSyntaxPart >> value [
	kind == #Comment ifTrue: [ ^ (source copyFrom: start + 1 to: stop - 1) copyReplaceAll: '""' with: '"' ].
	value isArray ifFalse: [ ^ value ].
	^ value third ifNil: [ value first / value second ] ifNotNil: [ :scale | value first / value second asScaledDecimal: scale ]
]

{ #category : 'accessing' }
RBSyntaxPart >> childrenOfKind: aSymbol [
	^ children select: [ :each | each kind == aSymbol ]
]

{ #category : 'errors' }
RBSyntaxPart >> isError [
	^ value notNil and: [ kind ~~ #Literal ]
]

{ #category : 'errors' }
RBSyntaxPart >> errorMessage [
	"Programs compare these with Pharo's."
	kind == #StrayCloser ifTrue: [ ^ 'Missing opener for closer: ' , self text ].
	#( #UnknownCharacter 'Unknown character' #UnclosedComment 'Unmatched " in comment.'
	   #UnclosedString 'Unmatched '' in string literal.' #BadCharacter 'Character expected' #BadSymbol 'Literal expected'
	   #BadByte '8-bit integer expected' #StrayColon 'Unexpected token' #NoPeriod 'End of statement expected'
	   #NoExpression 'Variable or expression expected' #NoSelector 'Message pattern expected' #NoName 'Variable name expected'
	   #NoBar '''|'' or parameter expected' #NoLiteral 'Literal constant expected' #NoTarget 'variable expected in assigment'
	   #NoFirstMessage 'Message expected' #NoMessage 'Cascade message expected' )
		pairsDo: [ :fault :message | fault == kind ifTrue: [ ^ message ] ].
	^ value
]

{ #category : 'errors' }
RBSyntaxPart >> errorPosition [
	^ (#( #UnclosedComment #UnclosedString #BadCharacter #BadSymbol ) includes: kind) ifTrue: [ stop + 1 ] ifFalse: [ start ]
]

{ #category : 'errors' }
RBSyntaxPart >> isUnclosed [
	^ children last kind == #NoCloser
]

{ #category : 'errors' }
RBSyntaxPart >> inside [
	"My children but for the brackets."
	^ children copyFrom: 2 to: children size - 1
]
