Trait {
	#name : #TNamed,
	#instVars : [
		'name'
	],
	#category : #'Shapes-Traits'
}

{ #category : #comparing }
TNamed >> <= other [
	^ name <= other name
]

{ #category : #accessing }
TNamed classSide >> anonymous [
	^ self new
]
