"
A ""square"", née carré.
"
Class {
	#name : 'Square',
	#superclass : 'Shape',
	#type : 'variable',
	#traits : 'TNamed @ {#label->#name} - {#title} + TSized',
	#classTraits : 'TNamed classTrait + TSized classTrait',
	#instVars : [
		'side',
		'#corner => InstanceVariableSlot'
	],
	#classVars : [ 'Unit' ],
	#pools : [ 'Colours' ],
	#classInstVars : [ 'made' ],
	#category : 'Shapes-Flat',
	#package : 'Shapes',
	#tag : 'Flat'
}

{ #category : 'instance creation' }
Square class >> side: length [
	^ self new side: length
]

{ #category : 'printing' }
Square >> brackets [
	"Neither ] nor ' ends me."
	^ { $]. '] é'. #( ] ). [ #[ 1 ] ] }
]
