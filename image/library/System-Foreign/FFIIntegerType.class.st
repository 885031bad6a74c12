"
An integer. It also takes a Character, a Boolean, an item of an enumeration, or another Number that is whole.
"
Class {
	#name : 'FFIIntegerType',
	#superclass : 'FFIExternalType',
	#package : 'System-Foreign'
}

{ #category : 'converting' }
FFIIntegerType >> rawOf: value [
	value isInteger ifTrue: [ ^ value ].
	value isCharacter ifTrue: [ ^ value codePoint ].
	(value == true or: [ value == false ]) ifTrue: [ ^ value asBit ].
	value isNumber ifTrue: [ ^ (value isFinite and: [ value = value truncated ]) ifTrue: [ value truncated ] ifFalse: [ value ] ].
	^ (value respondsTo: #asExternalInteger) ifTrue: [ value asExternalInteger ] ifFalse: [ value ]
]
