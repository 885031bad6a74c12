"
The ZnOptions that are in force in this process, if they are not the global ones.
"
Class {
	#name : 'ZnCurrentOptions',
	#superclass : 'DynamicVariable',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'accessing' }
ZnCurrentOptions class >> at: aSymbol [
	^ (self value ifNil: [ ZnOptions globalDefault ]) at: aSymbol
]
