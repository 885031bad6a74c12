"
I print dates and times in the forms of ISO 8601, and heed no format.
"
Class {
	#name : 'BasicDatePrinter',
	#superclass : 'Object',
	#package : 'Kernel-Time'
}

{ #category : 'accessing' }
BasicDatePrinter class >> default [
	^ self new
]

{ #category : 'printing' }
BasicDatePrinter >> printDate: aDate format: ignored on: aStream [
	self printYMD: aDate withLeadingSpace: false on: aStream
]

{ #category : 'printing' }
BasicDatePrinter >> printYMD: aDate withLeadingSpace: padded on: aStream [
	aDate asDateAndTime printYMDOn: aStream withLeadingSpace: padded
]

{ #category : 'printing' }
BasicDatePrinter >> printHMS: aDateAndTime separatedBy: aCharacter on: aStream [
	aDateAndTime asDateAndTime printHMSOn: aStream separatedBy: aCharacter
]

{ #category : 'printing' }
BasicDatePrinter >> printDateAndTime: aDateAndTime withLeadingSpace: padded on: aStream [
	aDateAndTime printOn: aStream withLeadingSpace: padded
]
