"
Aliases and constants, as a binding keeps them.
"
Class {
	#name : 'CSampleTypes',
	#superclass : 'SharedPool',
	#classVars : [ 'Count', 'Text', 'Loop', 'NameLength', 'Answer' ],
	#package : 'System-Foreign-Tests'
}

{ #category : 'class initialization' }
CSampleTypes class >> initialize [
	Count := #size_t.
	Text := 'const char *'.
	Loop := #Loop.
	NameLength := 5.
	Answer := -42
]
