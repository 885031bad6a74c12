"
An enumeration with an item below zero.
"
Class {
	#name : 'CSampleSign',
	#superclass : 'FFIEnumeration',
	#classVars : [ 'Negative', 'Zero', 'Positive' ],
	#package : 'System-Foreign-Data-Tests'
}

{ #category : 'class initialization' }
CSampleSign class >> initialize [
	self initializeEnumeration
]

{ #category : 'accessing' }
CSampleSign class >> enumDecl [
	^ #(Negative -1 Zero 0 Positive 1)
]
