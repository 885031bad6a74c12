"
Data of C's whose bytes the program looks into.
"
Class {
	#name : 'ExternalStructure',
	#superclass : 'ExternalObject',
	#package : 'System-Foreign-Data'
}

{ #category : 'releasing' }
ExternalStructure >> free [
	"Gives my memory back to C, if it is C's."
	(handle isKindOf: ExternalAddress) ifTrue: [ handle free ].
	handle := nil
]
