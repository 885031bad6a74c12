"
Gets custom slots and a tag from its Tonel header.
"
Class {
	#name : 'SampleGauge',
	#superclass : 'Object',
	#instVars : [
		'#level => SampleDoublingSlot',
		'#percent => ComputedSlot with: [ :gauge | gauge level * 100 ]',
		'#unit => LazySlot default: \'bar\''
	],
	#classVars : [
		'#Scale => LazyClassVariable default: [ :class | class name ]'
	],
	#classInstVars : [
		'#made => LazySlot default: 0'
	],
	#category : 'Kernel-Classes-Tests-Samples',
	#package : 'Kernel-Classes-Tests',
	#tag : 'Samples'
}

{ #category : 'accessing' }
SampleGauge class >> made [
	^ made
]

{ #category : 'accessing' }
SampleGauge >> level [
	^ level
]

{ #category : 'accessing' }
SampleGauge >> level: aNumber [
	^ level := aNumber
]

{ #category : 'accessing' }
SampleGauge >> percent [
	^ percent
]

{ #category : 'accessing' }
SampleGauge >> unit [
	^ unit
]

{ #category : 'accessing' }
SampleGauge >> scale [
	^ Scale
]

{ #category : 'accessing' }
SampleGauge >> forgetScale [
	Scale := nil
]
