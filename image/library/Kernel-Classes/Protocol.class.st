"
A named group of the methods of a class, as it was when the class was asked for it.
"
Class {
	#name : 'Protocol',
	#superclass : 'Object',
	#instVars : [
		'name',
		'methodSelectors'
	],
	#category : 'Kernel-Classes',
	#package : 'Kernel-Classes'
}

{ #category : 'instance creation' }
Protocol class >> name: aName methodSelectors: selectors [
	^ self new setName: aName asSymbol selectors: selectors
]

{ #category : 'constants' }
Protocol class >> unclassified [
	^ #'as yet unclassified'
]

{ #category : 'initialization' }
Protocol >> setName: aSymbol selectors: selectors [
	name := aSymbol.
	methodSelectors := selectors
]

{ #category : 'accessing' }
Protocol >> name [
	^ name
]

{ #category : 'accessing' }
Protocol >> methodSelectors [
	^ methodSelectors
]

{ #category : 'converting' }
Protocol >> asSymbol [
	^ name
]

{ #category : 'testing' }
Protocol >> includesSelector: selector [
	^ methodSelectors includes: selector
]

{ #category : 'testing' }
Protocol >> isEmpty [
	^ methodSelectors isEmpty
]

{ #category : 'testing' }
Protocol >> isExtensionProtocol [
	^ name beginsWith: '*'
]

{ #category : 'testing' }
Protocol >> isUnclassifiedProtocol [
	^ name == self class unclassified
]

{ #category : 'comparing' }
Protocol >> = other [
	^ self class == other class and: [ name == other name and: [ methodSelectors = other methodSelectors ] ]
]

{ #category : 'comparing' }
Protocol >> hash [
	^ name hash
]

{ #category : 'printing' }
Protocol >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: name; nextPut: $)
]
