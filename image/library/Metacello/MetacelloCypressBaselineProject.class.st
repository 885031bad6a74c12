"
A baseline on this platform: its attributes, and its spec. Baselines name me as their #projectClass.
"
Class {
	#name : 'MetacelloCypressBaselineProject',
	#superclass : 'Object',
	#instVars : [
		'baseline'
	],
	#category : 'Metacello',
	#package : 'Metacello'
}

{ #category : 'initialization' }
MetacelloCypressBaselineProject >> setBaseline: aBaseline [
	baseline := aBaseline
]

{ #category : 'accessing' }
MetacelloCypressBaselineProject >> attributes [
	"In the order in which their blocks are evaluated."
	^ #( #common #squeakCommon #pharo #'pharo12.x' #'pharo12.0.x' #unix #Unix #linux #weft )
		, (MetacelloVersionSpec symbolsIn: baseline customProjectAttributes)
]

{ #category : 'accessing' }
MetacelloCypressBaselineProject >> loadType: aSymbol [
	"Whatever is asked for, all the packages up to the next do-it load at once."
]

{ #category : 'accessing' }
MetacelloCypressBaselineProject >> version [
	^ self versionIn: ''
]

{ #category : 'accessing' }
MetacelloCypressBaselineProject >> versionIn: aFolder [
	| spec |
	spec := MetacelloVersionSpec new setProject: self folder: aFolder.
	baseline perform: self baselineSelector with: spec.
	^ spec evaluateConditionalBlocks
]

{ #category : 'private' }
MetacelloCypressBaselineProject >> baselineSelector [
	(Pragma allNamed: #baseline from: baseline class to: BaselineOf) ifNotEmpty: [ :all | ^ all first method selector ].
	^ (baseline respondsTo: #baseline:)
		ifTrue: [ #baseline: ]
		ifFalse: [ self error: 'it has no method with the pragma <baseline>' ]
]
